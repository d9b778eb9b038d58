import { Lines } from '@tsdoc-kit/rules';
import { JsonSyntaxError, parseJson, type Place } from '@tsdoc-kit/tsdoc-config/internal';
import { Failure } from './Failure.js';
import type { FileSystem } from './FileSystem.js';
import { Unreadable } from './StoredText.js';

interface JsonFile {
  value: unknown;
  /** Where a part of the value stands, as `file:line:column`. */
  nameOf(place: Place): string;
}

function textOf(files: FileSystem, filePath: string): string {
  try {
    return files.read(filePath).text;
  } catch (error) {
    throw error instanceof Unreadable ? new Failure(`${files.nameOf(filePath)}: ${error.message}`) : error;
  }
}

/**
 * Reads JSON that may have comments and trailing commas.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function readJsonFile(files: FileSystem, filePath: string): JsonFile {
  const text = textOf(files, filePath);
  function nameAt(offset: number): string {
    const { line, column } = new Lines(text).positionAt(offset);
    return `${files.nameOf(filePath)}:${line}:${column}`;
  }
  const document = parseJson(text);
  if (document instanceof JsonSyntaxError) throw new Failure(`${nameAt(document.pos)}: ${document.message}`);
  return { value: document.value, nameOf: (place) => nameAt(document.locate(place).pos) };
}
