import type { TSDocTagDefinition } from '@tsdoc-kit/tsdoc';
import { nameOfSyntaxKind, SCHEMA_URL, type ConfigJson, type TagDefinitionJson } from './json/ConfigJson.js';
import type { Layer } from './Layer.js';

function writeTag({ tagName, syntaxKind, allowMultiple }: TSDocTagDefinition): TagDefinitionJson {
  return { tagName, syntaxKind: nameOfSyntaxKind(syntaxKind), ...(allowMultiple && { allowMultiple }) };
}

/**
 * The settings of one layer as JSON. API Extractor embeds this in its output, so the order of keys matters.
 */
export function writeSettings(layer: Layer): ConfigJson {
  const { noStandardTags, tags, supportForTags, supportedHtmlElements, reportUnsupportedHtmlElements } =
    layer;
  const json: ConfigJson = { $schema: SCHEMA_URL };
  if (noStandardTags !== undefined) json.noStandardTags = noStandardTags;
  if (tags.size > 0)
    json.tagDefinitions = Array.from(tags.values(), ({ definition }) => writeTag(definition));
  if (supportForTags.size > 0) json.supportForTags = Object.fromEntries(supportForTags);
  if (supportedHtmlElements) json.supportedHtmlElements = [...supportedHtmlElements];
  if (reportUnsupportedHtmlElements !== undefined)
    json.reportUnsupportedHtmlElements = reportUnsupportedHtmlElements;
  return json;
}
