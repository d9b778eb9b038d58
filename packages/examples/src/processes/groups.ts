import type { ChildProcess } from 'node:child_process';

/** Starts a process in a group of its own, so that what it starts can be ended with it. */
export const IN_OWN_GROUP = { detached: process.platform !== 'win32' };

/** Ends a process and those that it has started. */
export function killGroup(child: ChildProcess): void {
  try {
    if (process.platform === 'win32') child.kill('SIGKILL');
    else process.kill(-child.pid!, 'SIGKILL');
  } catch {
    // They have all ended.
  }
}
