import { JsonSyntaxError, parseJson, type Place } from '@tsdoc-kit/tsdoc-config/internal';
import { Failure } from './Failure.js';
import { Lines } from '../syntax/Lines.js';
import { relativePath } from './paths.js';
import { readSourceFile, Unreadable } from './StoredText.js';

interface JsonFile {
  value: unknown;
  /** Where a part of the value stands, as `file:line:column`. */
  nameOf(place: Place): string;
}

function textOf(filePath: string): string {
  try {
    return readSourceFile(filePath).text;
  } catch (error) {
    throw error instanceof Unreadable ? new Failure(`${relativePath(filePath)}: ${error.message}`) : error;
  }
}

/**
 * Reads JSON that may have comments and trailing commas.
 *
 * @throws A `Failure` with the place of the first mistake.
 */
export function readJsonFile(filePath: string): JsonFile {
  const text = textOf(filePath);
  function nameAt(offset: number): string {
    const { line, column } = new Lines(text).positionAt(offset);
    return `${relativePath(filePath)}:${line}:${column + 1}`;
  }
  const document = parseJson(text);
  if (document instanceof JsonSyntaxError) throw new Failure(`${nameAt(document.pos)}: ${document.message}`);
  return { value: document.value, nameOf: (place) => nameAt(document.locate(place).pos) };
}
