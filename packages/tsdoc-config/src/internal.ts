// What the plugin and the command need of the loader beyond its API. Any release may change it, which is why they
// depend on this exact version.
export { tsdocSupportIn } from './detectTsdocSupport.js';
export type { FileHost } from './files/FileHost.js';
export { disk } from './files/host.js';
export { findConfigPath, loadConfigFile, loadInlineConfig } from './findConfig.js';
export { type ConfigJson, SCHEMA_URL, type TagDefinitionJson } from './json/ConfigJson.js';
export { parseJson, type Place } from './json/JsonDocument.js';
export { JsonSyntaxError } from './json/syntaxErrors.js';
export { PRESETS } from './presets.js';
