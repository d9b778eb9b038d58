// What the command and the process that runs examples tell each other. The jobs go to its standard input as one
// JSON array, and each event comes back as a line of JSON, written at once so that a loop or an exit loses none.
import type { Import } from '@tsdoc-kit/workspace';
import type { Skip } from '../skips/Skip.js';

/** The file descriptor for events. What an example prints goes nowhere. */
export const EVENTS_DESCRIPTOR = 3;
/** What the code of a job calls its function, and the `Trial` that this is given. */
export const [FUNCTION_NAME, TRIAL_NAME] = ['__example', '__trial'];
/** It asks the hooks for a specifier as a file would import it. The two follow as a JSON array. */
export const REQUEST_SCHEME = 'tsdoc-kit:';
/** The one export of what stands for a module that an example only imagines. */
export const ABSENT = 'isAbsent for tsdoc-kit';

/** One example to run. */
export interface Job {
  /** JavaScript that declares its function. */
  code: string;
  /** Where its imports start. */
  filePath: string;
  /** What it imports, or has in scope, by local name. A specifier may be the path of a file. */
  imports: [string, Import][];
  /** What it imports for the effect, and what it `require`s. */
  preloaded: string[];
  /** Every name that it may read from outside, and those of them that must not be taken for a global. */
  names: string[];
  standIns: string[];
  /** For each statement at the top, the variables of the example that it mentions. */
  variables: string[][];
  /** Whether it is there to be run, as one with assertions is, so that any exception is a failure. */
  isTest: boolean;
}

/** How a claim has turned out. `found` is what happened instead, in words that follow "This". */
export type Verdict =
  | { result: 'held' }
  | { result: 'failed'; found: string; isException?: boolean }
  | ({ result: 'skipped' } & Skip);

/** A step of a job. */
export type Event =
  | { type: 'loading'; specifier: string }
  | { type: 'statement'; index: number }
  | { type: 'claim' | 'assertion'; index: number; verdict: Verdict }
  | { type: 'failure'; found: string }
  /** The example has ended early, and is not to blame. */
  | { type: 'stop'; skip: Skip }
  | { type: 'unloadable'; specifier: string; cause: string }
  /** A process is spent if the example has left something running. */
  | { type: 'end'; isSpent: boolean };
