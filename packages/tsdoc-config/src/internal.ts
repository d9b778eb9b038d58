// What the command line needs of the loader beyond its API. Any release may change it, which is why the command
// line depends on this exact version.
export { type ConfigJson, SCHEMA_URL, type TagDefinitionJson } from './json/ConfigJson.js';
export { parseJson, type Place } from './json/JsonDocument.js';
export { JsonSyntaxError } from './json/syntaxErrors.js';
export { PRESETS } from './presets.js';
