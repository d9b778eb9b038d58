// Shares the files among threads. Each takes the next file that nobody has taken, and the main thread is one of them.
// Only that one has a view of the project, so a worker hands back each file whose check needs another file.
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Failure } from '@tsdoc-kit/workspace';
import { statusOf } from '@tsdoc-kit/workspace';
import { STACK_MEGABYTES } from '@tsdoc-kit/workspace';
import { type Job, Linter, type Outcome } from '@tsdoc-kit/workspace';
import { tuneEngine } from './tuneEngine.js';

/** Each thread compiles the code anew, which takes about as long as linting half of this. */
const BYTES_PER_THREAD = 8_000_000;
/** More would not stay within 500 MB. */
const MOST_THREADS = 3;
/** A run as short as this would gain nothing from tuning. */
const MOST_FILES_OF_A_SHORT_RUN = 5;

/** What all threads are given. */
export interface Work {
  job: Job;
  filePaths: string[];
  /** The index of the next file, in shared memory. */
  next: Int32Array;
}

/**
 * What a worker sends: the outcome for a file, none for one that it hands back, or the message of a
 * `Failure`.
 */
export type Message = [index: number, outcome: Outcome | undefined] | string;

/** Takes files, by their index, until none is left. */
export function* take({ filePaths, next }: Work): Generator<number> {
  for (let index; (index = Atomics.add(next, 0, 1)) < filePaths.length;) yield index;
}

function threadsFor(filePaths: string[]): number {
  const asked = Number(process.env.TSDOC_KIT_THREADS);
  if (asked >= 1) return Math.min(asked, filePaths.length);
  const bytes = filePaths.reduce((total, filePath) => total + (statusOf(filePath)?.size ?? 0), 0);
  return Math.min(
    Math.floor(bytes / BYTES_PER_THREAD),
    availableParallelism(),
    filePaths.length,
    MOST_THREADS,
  );
}

/** Lints files, and hands each outcome to `receive` on the main thread, in any order. */
export async function lintFiles(
  job: Job,
  filePaths: string[],
  receive: (index: number, outcome: Outcome) => void,
): Promise<void> {
  if (filePaths.length > MOST_FILES_OF_A_SHORT_RUN) tuneEngine();
  const work: Work = { job, filePaths, next: new Int32Array(new SharedArrayBuffer(4)) };
  const options = { workerData: work, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
  const startWorker = (): Worker => new Worker(path.join(__dirname, 'worker.js'), options);
  const workers = Array.from({ length: threadsFor(filePaths) - 1 }, startWorker);

  const linter = new Linter(job);
  const lint = (index: number): Outcome => linter.lint(filePaths[index]);

  const listenTo = (worker: Worker): Promise<unknown> =>
    new Promise((resolve, reject) => {
      worker.on('exit', resolve).on('error', reject);
      worker.on('message', (message: Message) => {
        try {
          if (typeof message === 'string') throw new Failure(message);
          const [index, outcome = lint(index)] = message;
          receive(index, outcome);
        } catch (error) {
          reject(error);
        }
      });
    });

  async function takePart(): Promise<void> {
    for (const index of take(work)) {
      receive(index, lint(index));
      // Lets in signals and the messages of workers.
      await nextTurn();
    }
  }

  try {
    await Promise.all([...workers.map(listenTo), takePart()]);
  } finally {
    // After an error, this stops the other threads.
    Atomics.store(work.next, 0, filePaths.length);
  }
}
