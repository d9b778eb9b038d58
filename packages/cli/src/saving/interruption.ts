import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const controller = new AbortController();

/** Is aborted when the user ends the command, as long as signals are held. */
export const interruption: AbortSignal = controller.signal;

function end(signal: NodeJS.Signals): void {
  controller.abort();
  for (const each of SIGNALS) process.off(each, end);
  process.kill(process.pid, signal);
}

/**
 * From now on a signal waits for the event loop, so that it cannot strike in the middle of a step. It then
 * aborts {@link interruption}, and ends the process.
 */
export function holdSignals(): void {
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(end)) process.on(signal, end);
}

/** Lets a signal that has waited take effect, and any later one end the process at once. */
export async function releaseSignals(): Promise<void> {
  await nextTurn();
  for (const signal of SIGNALS) process.off(signal, end);
}
