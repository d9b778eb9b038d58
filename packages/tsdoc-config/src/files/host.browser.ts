import type { FileHost } from './FileHost.js';

const join = (...segments: string[]): string => segments.join('/');

function refuse(path: string): never {
  throw new Error(`Cannot open ${path}, because a browser has no file system.`);
}

/** A file system that holds nothing. */
export const disk: FileHost = {
  join,
  resolve: join,
  parent: (path) => path,
  status: () => undefined,
  realPath: (path) => path,
  resolveModule: () => undefined,
  read: refuse,
  decode: (bytes, encoding) => new TextDecoder(encoding).decode(bytes),
  write: refuse,
};
