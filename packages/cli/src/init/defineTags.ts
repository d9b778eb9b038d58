import { type ConfigJson, SCHEMA_URL, type TagDefinitionJson } from '@tsdoc-kit/tsdoc-config/internal';
import { type FileSystem, UTF_8 } from '@tsdoc-kit/workspace';
import { applyEdits, type FormattingOptions, type JSONPath, modify, parse } from 'jsonc-parser';
import { saveFile } from '../saving/saveFile.js';

function layoutOf(text: string): FormattingOptions {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  return { insertSpaces: indent[0] === ' ', tabSize: indent.length };
}

/**
 * Adds definitions to a `tsdoc.json`, which keeps its comments, or creates the file.
 * With `listsSupport`, the file allows only the tags in `supportForTags`, so they are added there too.
 */
export function defineTags(
  files: FileSystem,
  filePath: string,
  definitions: TagDefinitionJson[],
  listsSupport: boolean,
): void {
  const file = files.statusOf(filePath) ? files.read(filePath) : { text: '{}\n', encoding: UTF_8 };
  const formattingOptions = layoutOf(file.text);
  let { text } = file;
  function set(path: JSONPath, value: unknown): void {
    const getInsertionIndex = (keys: string[]): number => (path[0] === '$schema' ? 0 : keys.length);
    text = applyEdits(text, modify(text, path, value, { formattingOptions, getInsertionIndex }));
  }

  const old: ConfigJson = parse(text);
  // Microsoft's loader refuses a file without it.
  if (old.$schema === undefined) set(['$schema'], SCHEMA_URL);
  if (!old.tagDefinitions?.length) set(['tagDefinitions'], definitions);
  else for (const definition of definitions) set(['tagDefinitions', -1], definition);
  if (listsSupport) for (const { tagName } of definitions) set(['supportForTags', tagName], true);
  saveFile(filePath, { ...file, text });
}
