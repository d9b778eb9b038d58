// The only module that reaches the file system. It does so through the loader, whose browser build finds no files.
import { detectTsdocSupport, TSDocConfigFile } from '@tsdoc-kit/tsdoc-config';

/** Where to look for a `tsdoc.json`. */
export interface Search {
  /** The folder of the source file. */
  folder: string;
  /** The project's roots, for when there is no file at or above that folder. */
  roots: string[];
}

function* candidates({ folder, roots }: Search): Generator<TSDocConfigFile> {
  yield TSDocConfigFile.loadForFile(`${folder}/${TSDocConfigFile.FILENAME}`);
  for (const root of roots) {
    yield TSDocConfigFile.loadFile(`${root}/${TSDocConfigFile.FILENAME}`);
    yield TSDocConfigFile.loadForFolder(root);
  }
}

/** The `tsdoc.json` that applies in a folder, if any does. */
export function findConfigFile(search: Search): TSDocConfigFile | undefined {
  for (const file of candidates(search)) if (!file.fileNotFound) return file;
  return undefined;
}

/** Loads the content of a `tsdoc.json`, as data or as text. Its `extends` starts from `folder`. */
export function loadInlineConfig(content: unknown, folder: string): TSDocConfigFile {
  return typeof content === 'string'
    ? TSDocConfigFile.loadFromText(content, folder)
    : TSDocConfigFile.loadFromObject(content, folder);
}

/** Whether the package in a folder says that its comments are TSDoc. */
export function usesTsdoc(packageFolder: string): boolean {
  return detectTsdocSupport(packageFolder).supported;
}
