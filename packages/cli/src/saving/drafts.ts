// A draft holds the new text of a file until it is whole. Its name says which process writes it.
import * as fs from 'node:fs';
import path from 'node:path';

const DRAFT_NAME = /^\.tsdoc-kit-([1-9]\d{0,9})-\d{13}\.tmp$/;

const sweptFolders = new Set<string>();

/** A path for a draft of this process. */
export function draftIn(folder: string): string {
  return path.join(folder, `.tsdoc-kit-${process.pid}-${Date.now()}.tmp`);
}

function hasEnded(pid: number): boolean {
  // This process has no draft here yet. In a container, each run gets the id of the one before.
  if (pid === process.pid) return true;
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Removes the drafts that killed runs have left in a folder, the first time that it is asked to. */
export function removeAbandonedDrafts(folder: string): void {
  if (sweptFolders.has(folder)) return;
  sweptFolders.add(folder);
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const pid = DRAFT_NAME.exec(entry.name)?.[1];
      if (pid && entry.isFile() && hasEnded(Number(pid)))
        fs.rmSync(path.join(folder, entry.name), { force: true });
    }
  } catch {
    // A draft that cannot be removed is no reason not to save a file.
  }
}
