const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanUps = new Set<() => void>();

function end(signal: NodeJS.Signals): void {
  for (const cleanUp of [...cleanUps]) cleanUp();
  for (const each of SIGNALS) process.off(each, end);
  process.kill(process.pid, signal);
}

/**
 * From now on a signal waits for the event loop, so that it cannot strike in the middle of a step, and then
 * ends the process.
 */
export function holdSignals(): void {
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(end)) process.on(signal, end);
}

/** Has something done before a signal ends the process. Gives the function that takes that back. */
export function onInterruption(cleanUp: () => void): () => void {
  holdSignals();
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}
