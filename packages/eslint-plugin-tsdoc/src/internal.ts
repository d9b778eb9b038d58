// What the command line needs of the plugin beyond its API. Any release may change it, which is why the command
// line depends on this exact version.
export type { PluginRule } from './rule.js';
export * as ruleDefinitions from './rules/index.js';
