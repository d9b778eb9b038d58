// What the command line needs of the plugin beyond its API. Any release may change it, which is why the command
// line depends on this exact version.
export { commentsOf, configProblemOf, locationOf, type SourceComment } from './comments.js';
export { commentOn } from './declarations/attachment.js';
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
export { commentsOn, isDescribedElsewhere } from './declarations/surface.js';
export { costOfRenaming } from './fixes/synonyms.js';
export { groupBy } from './groupBy.js';
export { isDeclarationFile, isJavaScriptFile, isTypeScriptFile } from './language.js';
export type { FileEntity } from './links/file/FileEntity.js';
export type { FileModel } from './links/file/FileModel.js';
export type { Entity, Found, OtherFiles } from './links/model.js';
export { modelOf } from './links/modelOf.js';
export { memoize } from './memoize.js';
export { isPragma } from '@tsdoc-kit/tsdoc/internal';
export { realTagsAmong } from './reading/tags.js';
export { levelIn } from './release/levels.js';
export type { FileContext, PluginRule } from './rule.js';
/** Every rule, as it is defined. */
export * as ruleDefinitions from './rules/index.js';
export { findConfigFile, usesTsdoc } from './settings/findConfigFile.js';
export type { readEslintSettings } from './settings/settingsOf.js';
