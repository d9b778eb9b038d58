// What the command line needs of the plugin beyond its API. Any release may change it, which is why the command
// line depends on this exact version.
export { commentsOf, configProblemOf, locationOf, type SourceComment } from './comments.js';
export { groupBy } from './groupBy.js';
export { isPragma } from './reading/pragmas.js';
export { realTagsAmong } from './reading/tags.js';
export type { FileContext, PluginRule } from './rule.js';
export * as ruleDefinitions from './rules/index.js';
export { findConfigFile } from './settings/findConfigFile.js';
