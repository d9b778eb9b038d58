import { Failure } from '../files/Failure.js';
import type { FileSystem } from '../files/FileSystem.js';
import { readJsonFile } from '../files/readJsonFile.js';
import { findMistake } from './findMistake.js';
import type { Schema } from './schema.js';

/**
 * The value of a JSON file that has to fit a schema.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function readCheckedJson(files: FileSystem, filePath: string, schema: Schema): unknown {
  const { value, nameOf } = readJsonFile(files, filePath);
  const mistake = findMistake(value, schema);
  if (mistake) throw new Failure(`${nameOf(mistake)}: ${mistake.message}`);
  return value;
}
