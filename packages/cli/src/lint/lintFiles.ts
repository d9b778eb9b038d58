// Shares the files among threads. Each takes the next file that nobody has taken, and the main thread is one of them.
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Failure } from '../Failure.js';
import { statusOf } from '../files/walk.js';
import { STACK_MEGABYTES } from '../syntax/nesting.js';
import { type Job, Linter, type Outcome } from './Linter.js';

/** Each thread compiles the code anew, which takes about as long as linting half of this. */
const BYTES_PER_THREAD = 8_000_000;
/** More would not stay within 500 MB. */
const MOST_THREADS = 3;

/** What all threads are given. */
export interface Work {
  job: Job;
  filePaths: string[];
  /** The index of the next file, in shared memory. */
  next: Int32Array;
}

/** What a worker sends: the outcome for a file, or the message of a `Failure`. */
export type Message = [index: number, outcome: Outcome] | string;

/** Lints files until none is left, and gives each outcome with the index of its file. */
export function* share({ job, filePaths, next }: Work): Generator<[number, Outcome]> {
  const linter = new Linter(job);
  for (let index; (index = Atomics.add(next, 0, 1)) < filePaths.length;) {
    yield [index, linter.lintPath(filePaths[index])];
  }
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
  const work: Work = { job, filePaths, next: new Int32Array(new SharedArrayBuffer(4)) };
  const options = { workerData: work, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
  const startWorker = (): Worker => new Worker(path.join(__dirname, 'worker.js'), options);
  const workers = Array.from({ length: threadsFor(filePaths) - 1 }, startWorker);

  const listenTo = (worker: Worker): Promise<unknown> =>
    new Promise((resolve, reject) => {
      worker.on('exit', resolve).on('error', reject);
      worker.on('message', (message: Message) =>
        typeof message === 'string' ? reject(new Failure(message)) : receive(...message),
      );
    });

  async function takePart(): Promise<void> {
    for (const done of share(work)) {
      receive(...done);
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
