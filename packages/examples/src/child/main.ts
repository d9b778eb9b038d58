// The process that runs examples, one after the other. It is started by `running/childRunner.ts`.
import { readFileSync, writeSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import path from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { environmentOf } from './environment.js';
import { type Event, EVENTS_DESCRIPTOR, FUNCTION_NAME, type Job } from './protocol.js';
import { openHandles, watchSurroundings } from './surroundings.js';
import { Trial } from './Trial.js';

/** How long an example may go on after its last statement, with promises that it has not awaited. */
const MOST_LINGERING_MS = 1000;
const POLLED_MS = 10;

const { stringify } = JSON;
const exit = process.exit.bind(process);
const traces = watchSurroundings();
let abandon: (error: unknown) => void = () => {};

function send(event: Event): void {
  writeSync(EVENTS_DESCRIPTOR, `${stringify(event)}\n`);
}

/** The functions with which oxc-transform writes decorators and `using` for this Node. */
function provideHelpers(): void {
  const load = createRequire(__filename);
  const helpers = new Proxy({}, { get: (_, name: string) => load(`@oxc-project/runtime/helpers/${name}`) });
  Object.defineProperty(globalThis, 'babelHelpers', { value: helpers });
}

async function linger(job: Job, trial: Trial, handles: number): Promise<void> {
  let isSettled = false;
  void Promise.all(trial.pending).then(() => (isSettled = true));
  await nextTurn();
  const isAwaited = (): boolean => !isSettled || (job.isTest && openHandles() > handles);
  for (let waited = 0; waited < MOST_LINGERING_MS && isAwaited(); waited += POLLED_MS) await sleep(POLLED_MS);
}

/** Gives whether the example has left something running. */
async function run(job: Job): Promise<boolean> {
  const trial = new Trial(job, traces, send);
  const environment = await environmentOf(job, send, (name) => trial.giveUp(name));
  const handles = openHandles();
  await new Promise((resolve, reject) => {
    abandon = reject;
    const start = new Function(
      'environment',
      `with (environment) { ${job.code}\n return ${FUNCTION_NAME}; }`,
    );
    start(environment)(trial)
      .then(() => linger(job, trial, handles))
      .then(resolve, reject);
  }).catch((error) => trial.fails(error));
  trial.end();
  // A promise that was rejected is noticed only after a turn, and must not be blamed on the next example.
  await nextTurn();
  return openHandles() > handles;
}

async function runAll(jobs: Job[]): Promise<void> {
  register(pathToFileURL(path.join(__dirname, 'hooks.mjs')));
  provideHelpers();
  process.on('uncaughtException', (error) => abandon(error));
  // Only the time limit ends an example that waits for nothing.
  setInterval(() => {}, MOST_LINGERING_MS);
  for (const job of jobs) {
    const isSpent = await run(job);
    send({ type: 'end', isSpent });
    if (isSpent) break;
  }
  exit(0);
}

void runAll(JSON.parse(readFileSync(0, 'utf8')));
