// The entry point of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { Failure } from './Failure.js';
import { type Message, share } from './lint/lintFiles.js';

const send = (message: Message): void => parentPort!.postMessage(message);

try {
  for (const done of share(workerData)) send(done);
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  send(error.message);
}
