import * as fs from 'node:fs';
import path from 'node:path';
import { causeOf, encode, Failure, type StoredText } from '@tsdoc-kit/workspace';
import { shownPath } from '../output/terminal.js';
import { draftIn, removeAbandonedDrafts } from './drafts.js';
import { holdSignals } from './interruption.js';

/** Windows gives these while another program, such as a virus scanner, has the file open. */
const BUSY = new Set(['EPERM', 'EACCES', 'EBUSY']);
const RETRY_WAITS_MS = [10, 20, 40, 80, 160, 320];

function copyPermissions({ mode, uid, gid }: fs.Stats, draft: string): void {
  try {
    fs.chownSync(draft, uid, gid);
  } catch {
    // Only the superuser can give a file away.
  }
  fs.chmodSync(draft, mode);
}

function renamePatiently(draft: string, target: string): void {
  for (const wait of RETRY_WAITS_MS) {
    try {
      return fs.renameSync(draft, target);
    } catch (error) {
      if (!BUSY.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fs.renameSync(draft, target);
}

function replace(target: string, bytes: Buffer, modified: number | undefined): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old?.mtimeMs !== modified) throw new Error('it has changed since it was read');
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const folder = path.dirname(target);
  removeAbandonedDrafts(folder);
  const draft = draftIn(folder);
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode });
    if (old) copyPermissions(old, draft);
    renamePatiently(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/**
 * Writes a file so that it is always whole: the text goes to a draft beside it, which then takes its place.
 * A symbolic link stays, and the file that it leads to is replaced.
 *
 * @throws A `Failure`, after which the file is as it was.
 */
export function saveFile(filePath: string, { text, encoding, modified }: StoredText): void {
  holdSignals();
  try {
    replace(modified === undefined ? filePath : fs.realpathSync(filePath), encode(text, encoding), modified);
  } catch (error) {
    throw new Failure(`Cannot write ${shownPath(filePath)}, which is left as it was: ${causeOf(error)}.`);
  }
}
