import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Failure, FileSystem } from '@tsdoc-kit/workspace';
import { saveFile } from '../saving/saveFile.js';
import { followInMap } from './maps.js';
import type { Outcome } from './Outcome.js';

function save({ filePath, stored, text }: Outcome): void {
  saveFile(filePath, { ...stored, text });
}

/** Writes a file and its map, or neither. */
function saveWithMap(outcome: Outcome, map: Outcome | undefined): void {
  const { filePath, stored } = outcome;
  save(outcome);
  try {
    if (map) save(map);
  } catch (error) {
    saveFile(filePath, { ...stored, modified: statSync(filePath).mtimeMs });
    throw error;
  }
  outcome.isWritten = true;
}

/**
 * Writes the files that have edits or, with `isCheck`, reports each.
 *
 * @returns A sentence for each that could not be written.
 */
export async function writeAll(outcomes: Outcome[], files: FileSystem, isCheck: boolean): Promise<string[]> {
  const failures: string[] = [];
  // A file that is copied for a second format still names the map of the first.
  const savedMaps = new Map<string, string>();
  for (const outcome of outcomes.filter(({ edits, unreadable }) => edits.length > 0 && !unreadable)) {
    if (isCheck) {
      const [{ pos }] = outcome.edits;
      const at = pos > 0 ? { pos, end: pos + 1 } : undefined;
      outcome.report('unfinished', 'error', 'This file would change; run the command without --check.', at);
      continue;
    }
    const { map, isTrue } = followInMap(files, outcome);
    try {
      if (isTrue) saveWithMap(outcome, map && savedMaps.get(map.filePath) !== map.text ? map : undefined);
      if (map) savedMaps.set(map.filePath, map.text);
    } catch (error) {
      failures.push((error as Failure).message);
    }
    // Lets in the signals that saving holds back.
    await nextTurn();
  }
  return failures;
}
