import { relativePath } from '@tsdoc-kit/workspace';
import {
  type Excerpt,
  type FileResult,
  type Problem,
  problemsIn,
  type Report,
  Severity,
} from '@tsdoc-kit/workspace';
import { counted, printable, styled } from './terminal.js';

/** The characters that take two cells of a terminal, and those that take none. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;
const COMBINING = /[\p{M}\p{Cf}]/gu;

function cellsOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : [...text.replace(COMBINING, '').replace(WIDE, '  ')].length;
}

function excerptLines({ text, start, end }: Excerpt, color: 'red' | 'yellow'): string[] {
  const line = printable(text);
  const marks = '^'.repeat(Math.max(1, cellsOf(line.slice(start, end))));
  const margin = styled('dim', '    |');
  return [
    `${margin} ${line.trimEnd()}`,
    `${margin} ${' '.repeat(cellsOf(line.slice(0, start)))}${styled(color, marks)}`,
  ];
}

function problemLines({ line, column, severity, message, ruleId, excerpt }: Problem): string[] {
  const [label, color] =
    severity === Severity.error ? (['error', 'red'] as const) : (['warning', 'yellow'] as const);
  const parts = [
    `${line}:${column}`,
    styled(color, label),
    printable(message),
    ruleId && styled('dim', ruleId),
  ];
  return [`  ${parts.filter(Boolean).join('  ')}`, ...(excerpt ? excerptLines(excerpt, color) : [])];
}

function fileText({ filePath, problems }: FileResult): string {
  if (problems.length === 0) return '';
  // GitHub Actions takes a line of a log that starts with "::" for a command.
  const name = printable(relativePath(filePath)).replace(/^(?=\s*::)/, './');
  return [styled('underline', name), ...problems.flatMap(problemLines), '\n'].join('\n');
}

function summaryLines(results: FileResult[]): string[] {
  const problems = problemsIn(results);
  const count = (test: (problem: Problem) => unknown): number => problems.filter(test).length;
  const errors = count(({ severity }) => severity === Severity.error);
  const warnings = problems.length - errors;
  const fixable = count(({ fix }) => fix);
  const undefinedTags = count(({ wantsDefinition }) => wantsDefinition);
  const changed = results.filter(({ isChanged }) => isChanged).length;

  const found = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(
    Boolean,
  );
  const files = `${counted(results.length, 'file')}${changed > 0 ? ` and changed ${changed}` : ''}`;
  const lines = [styled('bold', `Checked ${files}: ${found.join(' and ') || 'no problems'}.`)];
  if (fixable > 0) lines.push(`--fix would mend ${fixable}.`);
  if (undefinedTags > (problems.length - fixable) / 2) {
    const share = fixable > 0 ? 'Most of the others' : 'Most';
    lines.push(`${share} are undefined tags; "tsdoc-kit init" defines the tags that you use.`);
  }
  return lines;
}

/** For a person: the problems by file, each with its line of source, and a summary. */
export function stylish({ results, notes = [] }: Report): string {
  return [...results.map(fileText), [...summaryLines(results), ...notes, ''].join('\n')].join('');
}
