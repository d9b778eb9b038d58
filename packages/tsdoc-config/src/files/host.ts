// The only module that uses Node. The browser build takes `host.browser.ts` in its place.
import { readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
// Jest with jsdom has no global of this name.
import { TextDecoder } from 'node:util';
import type { FileHost } from './FileHost.js';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The real file system. */
export const disk: FileHost = {
  join,
  resolve,
  parent: dirname,
  status(path) {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    return stats && { isFile: stats.isFile(), size: stats.size, modified: stats.mtimeMs };
  },
  realPath: (path) => attempt(() => realpathSync(path)) ?? path,
  resolveModule(specifier, folder) {
    // Few files extend a package, so the others are spared the time to load this module.
    const { createRequire } = process.getBuiltinModule('node:module');
    const path = attempt(() => createRequire(resolve(folder, 'tsdoc.json')).resolve(specifier));
    // One of Node's own modules resolves to its bare name.
    return path && isAbsolute(path) ? path : undefined;
  },
  read: (path) => readFileSync(path),
  decode: (bytes, encoding) => new TextDecoder(encoding).decode(bytes),
  write: (path, text) => writeFileSync(path, text),
};
