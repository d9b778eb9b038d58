// For files that another run of the same command may be writing at the same moment.
import {
  Failure,
  FileSystem,
  relativePath,
  type StoredText,
  unlessUnreadable,
  UTF_8,
} from '@tsdoc-kit/workspace';
import { saveFile } from '../../../cli/src/saving/saveFile.js';

/** A file as it is on the disk now, if it can be read. */
export function readAgain(filePath: string): StoredText | undefined {
  return unlessUnreadable(() => new FileSystem().read(filePath));
}

/**
 * Saves a text over any of the `expected` ones. It is no failure if another run has saved it first.
 *
 * @throws A `Failure`, after which the file is as it was.
 */
export function saveShared(filePath: string, text: string, expected: string[]): void {
  const old = readAgain(filePath) ?? { text: '', encoding: UTF_8 };
  if (old.text === text) return;
  if (!expected.includes(old.text))
    throw new Failure(
      `Cannot write ${relativePath(filePath)}, which is left as it was: it has changed since it was read.`,
    );
  try {
    saveFile(filePath, { ...old, text });
  } catch (error) {
    if (readAgain(filePath)?.modified === old.modified) throw error;
    saveShared(filePath, text, expected);
  }
}
