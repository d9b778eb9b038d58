import path from 'node:path';
import type { FileSystem } from '../files/FileSystem.js';
import type { Config } from './Config.js';
import { readCheckedJson } from './readCheckedJson.js';
import type { Schema } from './schema.js';

/** The name of the command's configuration. */
export const CONFIG_NAME = 'tsdoc-kit.json';

/**
 * Reads a configuration.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function loadConfig(files: FileSystem, filePath: string, schema: Schema): Config {
  return { ...(readCheckedJson(files, filePath, schema) as object), folder: path.dirname(filePath) };
}
