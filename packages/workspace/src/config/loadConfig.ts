import path from 'node:path';
import { Failure } from '../files/Failure.js';
import type { FileSystem } from '../files/FileSystem.js';
import { readJsonFile } from '../files/readJsonFile.js';
import type { Config } from './Config.js';
import { findMistake } from './findMistake.js';
import { schema } from './schema.js';

/** The name of the command's configuration. */
export const CONFIG_NAME = 'tsdoc-kit.json';

/**
 * Reads a configuration.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function loadConfig(files: FileSystem, filePath: string): Config {
  const { value, nameOf } = readJsonFile(files, filePath);
  const mistake = findMistake(value, schema);
  if (mistake) throw new Failure(`${nameOf(mistake)}: ${mistake.message}`);
  return { ...(value as object), folder: path.dirname(filePath) };
}
