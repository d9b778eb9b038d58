// The entry point of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { Failure } from '@tsdoc-kit/workspace';
import { Linter, type Outcome } from '@tsdoc-kit/workspace';
import { type Message, take, type Work } from './lint/lintFiles.js';
import { LoneFiles, NeedsOtherFiles } from '@tsdoc-kit/workspace';

const work: Work = workerData;
const linter = new Linter(work.job, new LoneFiles(work.job.config, work.job.choices));
const send = (message: Message): void => parentPort!.postMessage(message);

function outcomeOf(filePath: string): Outcome | undefined {
  try {
    return linter.lint(filePath);
  } catch (error) {
    if (error instanceof NeedsOtherFiles) return undefined;
    throw error;
  }
}

try {
  for (const index of take(work)) send([index, outcomeOf(work.filePaths[index])]);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  send(error.message);
}
