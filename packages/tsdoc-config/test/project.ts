import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { onTestFinished } from 'vitest';
import { TSDocConfigFile } from '../src/index.js';

export const $schema = TSDocConfigFile.CURRENT_SCHEMA_URL;

/** The content of a file that defines these block tags. */
export const defines = (...names) => ({
  $schema,
  tagDefinitions: names.map((tagName) => ({ tagName, syntaxKind: 'block' })),
});

/** A temporary folder with these files, each given as text, bytes or JSON. */
export function createProject(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'tsdoc-config-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** Applies a loaded file. `tags` are the names that it adds to the standard ones. */
export function apply(file, folder = '') {
  const configuration = new TSDocConfiguration();
  file.configureParser(configuration);
  const standard = new TSDocConfiguration();
  const summary = folder ? file.getErrorSummary().replaceAll(folder + path.sep, '') : file.getErrorSummary();
  return {
    file,
    folder,
    configuration,
    tags: configuration.tagDefinitions
      .map((tag) => tag.tagName)
      .filter((name) => !standard.tryGetTagDefinition(name)),
    errors: file.hasErrors ? summary.trimEnd().split('\n') : [],
  };
}

/** Loads and applies the `tsdoc.json` among these files. */
export function load(files) {
  const folder = createProject(files);
  return apply(TSDocConfigFile.loadFile(path.join(folder, 'tsdoc.json')), folder);
}
