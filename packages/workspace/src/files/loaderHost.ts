import { disk, type FileHost } from '@tsdoc-kit/tsdoc-config/internal';
import type { FileSystem } from './FileSystem.js';

/** A file system as the loader of `tsdoc.json` takes it. */
export function loaderHostOf(files: FileSystem): FileHost {
  return {
    ...disk,
    status: (filePath) => files.statusOf(filePath),
    realPath: (filePath) => files.realPathOf(filePath),
    read: (filePath) => Buffer.from(files.read(filePath).text),
  };
}
