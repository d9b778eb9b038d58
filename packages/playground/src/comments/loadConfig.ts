import { TSDocConfiguration, type ParserMessage, type TSDocDialect } from '@tsdoc-kit/tsdoc';
import { TSDocConfigFile } from '@tsdoc-kit/tsdoc-config';

/** What the text of a `tsdoc.json` comes to. */
export interface LoadedConfig {
  readonly configuration: TSDocConfiguration;
  /** Its errors, with ranges in the text. */
  readonly messages: readonly ParserMessage[];
  /** As much of it as loaded, for the plugin's `settings.tsdoc.config`. */
  readonly json: object;
}

/** Loads the text of the `tsdoc.json` editor. An empty text stands for a project without the file. */
export function loadConfig(text: string, dialect: TSDocDialect): LoadedConfig {
  const file = TSDocConfigFile.loadFromText(text.trim() ? text : '{}');
  const configuration = new TSDocConfiguration({ dialect });
  file.configureParser(configuration);
  const json = { ...(file.saveToObject() as object), extends: file.extendsPaths };
  return { configuration, messages: file.log.messages, json };
}
