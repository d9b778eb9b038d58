// From the compiler's diagnostics to problems in the comment.
import { Lines } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import { type Diagnostic, placeAt, Severity } from '@tsdoc-kit/workspace';
import { ALLOWED, SKETCHES } from '../compiler/codes.js';
import type { Compiled } from '../compiler/mirrorCompiler.js';
import type { Example } from '../finding/Example.js';
import { type Finding, sureMistakesAmong, wantsNarrowing } from './exemptions.js';

/** The compiler prints only where an error starts, so a report covers the word or string there. */
const TOKEN = /[\p{ID_Continue}$#]+|(["'`]).*?\1/uy;

/** What is reported: every error, those that are surely mistakes, or those less any want of narrowing. */
export type Rigour = 'strict' | 'usual' | 'gentle';

/** What came of an example. */
export interface Outcome {
  example: Example;
  /** Whether it is no complete code, and so was not checked. */
  isSkipped: boolean;
  problems: Diagnostic[];
}

/** The outcome of an example that is not checked. */
export function skipped(example: Example): Outcome {
  return { example, isSkipped: true, problems: [] };
}

function findingsOf({ snippet: { text, example }, diagnostics, parses }: Compiled): Finding[] {
  const { starts } = new Lines(text);
  const findings = diagnostics.map(({ line, column, code, text: message }) => {
    const offset = (TOKEN.lastIndex = starts[line - 1] + column - 1);
    return { code, message, offset, token: TOKEN.exec(example.code)?.[0] ?? '' };
  });
  // What was added after the code is ours. A bracket that is never closed shows only there.
  const own = findings.filter(({ offset }) => offset <= example.code.length);
  return parses || own.length > 0 ? own : findings.slice(0, 1);
}

/** An error at a range of an example's code. */
export function problemIn(
  { fileLines, offsetInFile }: Example,
  { pos, end }: Range,
  ruleId: string,
  message: string,
): Diagnostic {
  const place = placeAt(fileLines, { pos: offsetInFile(pos), end: offsetInFile(end) });
  return { ruleId, severity: Severity.error, message, ...place };
}

/** What to report about an example that the compiler has seen. */
export function outcomeOf(compiled: Compiled, rigour: Rigour): Outcome {
  const { snippet, parses } = compiled;
  const { example } = snippet;
  const { source } = example;
  let findings = findingsOf(compiled).filter(({ code }) => !ALLOWED.has(code));
  if (rigour !== 'strict') {
    if (!parses || !source || findings.some(({ code }) => SKETCHES.has(code))) return skipped(example);
    findings = sureMistakesAmong(findings, snippet, source);
    if (rigour === 'gentle') findings = findings.filter((finding) => !wantsNarrowing(finding));
  }
  const problems = findings.map(({ code, message, offset, token }) =>
    problemIn(example, { pos: offset, end: offset + token.length }, `TS${code}`, message),
  );
  return { example, isSkipped: false, problems };
}
