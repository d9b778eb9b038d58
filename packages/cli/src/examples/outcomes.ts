// From the compiler's diagnostics to problems in the comment.
import { Lines } from '@tsdoc-kit/rules';
import { type Diagnostic, placeAt, Severity } from '@tsdoc-kit/workspace';
import { ALLOWED, SKETCHES } from './codes.js';
import type { Compiled } from './compile.js';
import type { Example } from './Example.js';
import { type Finding, sureMistakesAmong } from './sureMistakes.js';

/** The compiler prints only where an error starts, so a report covers the word or string there. */
const TOKEN = /[\p{ID_Continue}$#]+|(["'`]).*?\1/uy;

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

function problemOf(
  { code, message, offset, token }: Finding,
  { fileLines, offsetInFile }: Example,
): Diagnostic {
  const place = placeAt(fileLines, { pos: offsetInFile(offset), end: offsetInFile(offset + token.length) });
  return { ruleId: `TS${code}`, severity: Severity.error, message, ...place };
}

/** What to report about an example that the compiler has seen. */
export function outcomeOf(compiled: Compiled, isStrict: boolean): Outcome {
  const { snippet, parses } = compiled;
  const { example, source } = snippet;
  let findings = findingsOf(compiled).filter(({ code }) => !ALLOWED.has(code));
  if (!isStrict) {
    if (!parses || !source || findings.some(({ code }) => SKETCHES.has(code))) return skipped(example);
    findings = sureMistakesAmong(findings, snippet, source);
  }
  return { example, isSkipped: false, problems: findings.map((finding) => problemOf(finding, example)) };
}
