import path from 'node:path';
import { Failure } from '../files/Failure.js';
import type { FileSystem } from '../files/FileSystem.js';
import { readJsonFile } from '../files/readJsonFile.js';
import type { Config } from './Config.js';
import { findMistake } from './findMistake.js';
import { schema } from './schema.js';

/**
 * Reads the file that is named, or else the nearest `tsdoc-kit.json` at or above a folder.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function loadConfig(files: FileSystem, folder: string, named?: string): Config {
  const filePath =
    named === undefined ? files.findUpward('tsdoc-kit.json', folder) : path.resolve(folder, named);
  if (filePath === undefined) return { folder };
  const { value, nameOf } = readJsonFile(files, filePath);
  const mistake = findMistake(value, schema);
  if (mistake) throw new Failure(`${nameOf(mistake)}: ${mistake.message}`);
  return { ...(value as object), folder: path.dirname(filePath) };
}
