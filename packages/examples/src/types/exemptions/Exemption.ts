import type { SourceFile } from '@tsdoc-kit/rules';
import type { Snippet } from '../../compiler/Snippet.js';
import type { ExampleError } from '../ExampleError.js';

/** What is reported: every error, those that are surely mistakes, or those less any need to narrow a type. */
export type Strictness = 'strict' | 'usual' | 'gentle';

/** An example that parses, with all its errors. */
export interface Checked {
  snippet: Snippet;
  source: SourceFile;
  errors: ExampleError[];
  /** Those of them that no earlier exemption excuses. */
  remaining: ExampleError[];
}

/** One cause for which an error is not reported. */
export interface Exemption {
  /** What a report under `excused` has as its `messageId`. */
  name: string;
  /** Completes "TS2345 is not reported because …". */
  reason: string;
  /** Code with an error that it excuses. The tests hold it to that. */
  example: string;
  /** The strictest check in which it applies. */
  upTo: Strictness;
  /** Gives the test that says of each of an example's errors whether it is excused. */
  matcherFor(checked: Checked): (error: ExampleError) => boolean;
}
