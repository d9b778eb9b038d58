import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupBy } from '@tsdoc-kit/rules';
import { type Failure, type FileSystem, relativePath } from '@tsdoc-kit/workspace';
import { noteOnPaths } from '../../../cli/src/output/leftOut.js';
import { saveShared } from './saveShared.js';
import { changeOfMap, followInInlineMap, type MapChange, mapPathOf } from './maps.js';
import type { Outcome } from '../plan/PlannedFile.js';

function reportUnfinished(outcome: Outcome): void {
  const [{ pos }] = outcome.edits;
  const at = pos > 0 ? { pos, end: pos + 1 } : undefined;
  outcome.report('unfinished', 'error', 'This file would change; run the command without --check.', at);
}

/** Saves some files between the two steps of their map, which is thus never without the true mappings. */
function saveWithMap(outcomes: Outcome[], mapPath: string, map: MapChange | undefined): void {
  if (map) saveShared(mapPath, map.during, Object.values(map));
  for (const outcome of outcomes) {
    saveShared(outcome.filePath, outcome.text, [outcome.stored.text]);
    outcome.isWritten = true;
  }
  if (map) saveShared(mapPath, map.after, Object.values(map));
}

/**
 * Writes the files that have edits and the maps that are not true or, with `isCheck`, reports each.
 *
 * @returns A sentence for each that could not be written, and notes for the summary.
 */
export async function writeAll(
  outcomes: Outcome[],
  files: FileSystem,
  isCheck: boolean,
): Promise<{ failures: string[]; notes: string[] }> {
  const failures: string[] = [];
  const corrected: string[] = [];
  const readable = outcomes.filter(({ unreadable }) => !unreadable);
  // A file that is copied for a second format still names the map of the first.
  for (const [key, group] of groupBy(readable, (outcome) => mapPathOf(files, outcome.filePath) ?? outcome)) {
    const mapPath = typeof key === 'string' ? key : '';
    const owner = group.find(({ filePath }) => `${filePath}.map` === mapPath) ?? group[0];
    const map = mapPath ? changeOfMap(files, mapPath, owner) : followInInlineMap(owner);
    if (map === 'broken') continue;
    const changed = group.filter(({ edits }) => edits.length > 0);
    const isCorrection = map && !changed.includes(owner);
    if (isCheck) {
      changed.forEach(reportUnfinished);
      const message = `${relativePath(mapPath)} is out of date; run the command without --check.`;
      if (isCorrection) owner.report('declaration-map', 'error', message);
      continue;
    }
    try {
      saveWithMap(changed, mapPath, map);
      if (isCorrection) corrected.push(mapPath);
    } catch (error) {
      failures.push((error as Failure).message);
    }
    // Lets in the signals that saving holds back.
    await nextTurn();
  }
  return { failures, notes: noteOnPaths(corrected, 'map', (count) => `Brought ${count} up to date`) };
}
