// What the command line needs of the plugin beyond its API. Any release may change it, which is why the command
// line depends on this exact version.
export { commentsOf, configProblemOf, locationOf, type SourceComment } from './comments/SourceComment.js';
export { commentOn } from './comments/attachment.js';
export { bindingsOfStatement } from './declarations/bindings.js';
export { aroundPattern } from './declarations/exportLists.js';
export {
  exportedDeclarations,
  exportsImplicitly,
  groupByName,
  headOf,
  isAugmentation,
  isModule,
} from './declarations/exports.js';
export { type Kind, kindOf, memberKey, memberName, publicMembersOf } from './declarations/members.js';
export { dottedName } from './declarations/overloads.js';
export { isSignatureOnly, nameOf } from './declarations/signature.js';
export { commentsOn, isDescribedElsewhere } from './release/surface.js';
export { costOfRenaming } from './fixes/synonyms.js';
export { groupBy } from './collections/groupBy.js';
export { isDeclarationFile, isJavaScriptFile, isTypeScriptFile } from './source/language.js';
export type { FileEntity } from './model/FileEntity.js';
export type { FileModel } from './model/FileModel.js';
export type { Entity, Found, OtherFiles } from './model/model.js';
export { modelOf } from './model/modelOf.js';
export { memoize } from './collections/memoize.js';
export { isPragma } from '@tsdoc-kit/tsdoc/internal';
export { realTagsAmong } from './prose/realTags.js';
export { levelIn } from './release/levels.js';
export type { FileContext, PluginRule } from './engine/Rule.js';
/** Every rule, as it is defined. */
export * as ruleDefinitions from './rules/index.js';
export { findConfigFile, usesTsdoc } from './source/findConfigFile.js';
export type { readEslintSettings } from './source/settingsOf.js';
