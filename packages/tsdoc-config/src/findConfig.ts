// How a linter finds and loads the configuration of a source file.
import type { FileHost } from './files/FileHost.js';
import { FILENAME, findNearestConfig, findProjectConfig } from './files/search.js';
import { documentOf } from './json/JsonDocument.js';
import { Loader } from './Loader.js';
import { TSDocConfigFile } from './TSDocConfigFile.js';

/** The path of the `tsdoc.json` at or above a folder, or else of that for one of the project's roots. */
export function findConfigPath(host: FileHost, folder: string, roots: readonly string[]): string | undefined {
  const ofRoot = (root: string): string[] => [host.resolve(root, FILENAME), findProjectConfig(host, root)];
  return findNearestConfig(host, folder) || roots.flatMap(ofRoot).find((path) => path && host.status(path));
}

/** Loads a file and those that it extends. */
export function loadConfigFile(host: FileHost, path: string): TSDocConfigFile {
  return TSDocConfigFile._of(new Loader(host).loadFile(path));
}

/** Loads the content of a `tsdoc.json`, as data or as text. Its `extends` starts from `folder`. */
export function loadInlineConfig(host: FileHost, content: unknown, folder: string): TSDocConfigFile {
  const loader = new Loader(host);
  return TSDocConfigFile._of(
    typeof content === 'string'
      ? loader.loadText(content, folder)
      : loader.loadDocument(documentOf(content), folder),
  );
}
