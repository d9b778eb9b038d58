// From the compiler's errors to what is reported about an example.
import type { Failure } from '@tsdoc-kit/workspace';
import { SKETCHES } from '../compiler/codes.js';
import type { Compiled } from '../compiler/Compiler.js';
import type { Example } from '../finding/Example.js';
import type { Skip } from '../skips/Skip.js';
import { type ExampleError, type Exemption, exemptionFinder, type Strictness } from './exemptions.js';

/** The compiler prints only where an error starts, so a report covers the word or string there. */
const TOKEN = /[\p{ID_Continue}$#]+|(["'`]).*?\1/uy;

/** What came of checking the types of an example. */
export type TypeResult = { example: Example } & (
  | { result: 'checked'; errors: (ExampleError & { exemption: Exemption | undefined })[] }
  | { result: 'skipped'; skip: Skip }
  /** Its whole project has this failure. */
  | { result: 'not compiled'; failure: Failure }
);

function ownErrorsOf({ snippet: { example }, errors, parses }: Compiled): ExampleError[] {
  const all = errors.map((error) => {
    TOKEN.lastIndex = error.offset;
    return { ...error, token: TOKEN.exec(example.code)?.[0] ?? '' };
  });
  // What was added after the code is ours. A bracket that is never closed shows only there.
  const own = all.filter(({ offset }) => offset <= example.code.length);
  return parses || own.length > 0 ? own : all.slice(0, 1);
}

/** The result for an example that the compiler has seen. */
export function typeResultOf(compiled: Compiled, strictness: Strictness): TypeResult {
  const { snippet, parses } = compiled;
  const { example } = snippet;
  const errors = ownErrorsOf(compiled);
  if (strictness !== 'strict') {
    if (!parses) return { example, result: 'skipped', skip: { reason: 'syntax-error' } };
    if (errors.some(({ code }) => SKETCHES.has(code)))
      return { example, result: 'skipped', skip: { reason: 'only-a-declaration' } };
  }
  const exemptionOf = exemptionFinder(snippet, errors, strictness);
  return {
    example,
    result: 'checked',
    errors: errors.map((error) => ({ ...error, exemption: exemptionOf(error) })),
  };
}
