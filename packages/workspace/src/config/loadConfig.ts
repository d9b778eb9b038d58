import path from 'node:path';
import { Failure } from '../files/Failure.js';
import { findUpward } from '../files/paths.js';
import { readJsonFile } from '../files/readJsonFile.js';
import type { Config } from './Config.js';
import { findMistake } from './findMistake.js';
import { schema } from './schema.js';

/**
 * Reads the file that `--config` names, or else the nearest `tsdoc-kit.json` at or above the working folder.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function loadConfig(named?: string): Config {
  const filePath = named === undefined ? findUpward('tsdoc-kit.json', process.cwd()) : path.resolve(named);
  if (filePath === undefined) return { folder: process.cwd() };
  const { value, nameOf } = readJsonFile(filePath);
  const mistake = findMistake(value, schema);
  if (mistake) throw new Failure(`${nameOf(mistake)}: ${mistake.message}`);
  return { ...(value as object), folder: path.dirname(filePath) };
}
