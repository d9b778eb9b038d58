// The end of a report for a person: what was found, and what to do next.
import type { Remedies } from '@tsdoc-kit/engine';
import { groupBy } from '@tsdoc-kit/rules';
import { type Diagnostic, type FileResult, isSuppressible, Severity } from '@tsdoc-kit/workspace';
import { diagnosticsOf, type Report } from './Report.js';
import { aligned, counted, listed, printable, styled } from './terminal.js';

/** Each takes three lines or more. */
const PROBLEMS_ON_A_SCREEN = 15;
const MOST_KINDS = 12;

const countOf = (problems: Diagnostic[], test: (problem: Diagnostic) => unknown): number =>
  problems.filter(test).length;

function headlineOf(results: FileResult[], problems: Diagnostic[], undone: string[]): string {
  const errors = countOf(problems, ({ severity }) => severity === Severity.error);
  const warnings = problems.length - errors;
  const changed = results.filter(({ isChanged }) => isChanged).length;
  const found = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(
    Boolean,
  );
  const files = `${counted(results.length, 'file')}${changed > 0 ? ` and changed ${changed}` : ''}`;
  const clean = undone.length > 0 ? `no problems, but ${listed(undone, true)}` : 'no problems';
  return styled('bold', `Checked ${files}: ${found.join(' and ') || clean}.`);
}

function kindOf({ ruleId, messageId }: Diagnostic): string {
  return ruleId === null ? 'files that cannot be read in full' : `${ruleId} ${messageId ?? ''}`;
}

function tableOf(problems: Diagnostic[]): string {
  const kinds = [...groupBy(problems, kindOf)].sort(([, a], [, b]) => b.length - a.length);
  const rest = kinds.slice(MOST_KINDS).flatMap(([, group]) => group);
  const rows = kinds.slice(0, MOST_KINDS);
  if (rest.length > 0) rows.push([`of ${counted(kinds.length - MOST_KINDS, 'other kind')}`, rest]);
  return aligned(
    rows.map(([kind, { length }]) => [String(length).padStart(String(problems.length).length), kind]),
  );
}

function hintsFor(problems: Diagnostic[]): string[] {
  const unjudged = countOf(problems, ({ mayFix }) => mayFix);
  const fixable = countOf(problems, ({ fix }) => fix) + unjudged;
  const hints = fixable > 0 ? [`--fix would mend ${unjudged > 0 ? 'up to ' : ''}${fixable}.`] : [];
  if (countOf(problems, ({ wantsDefinition }) => wantsDefinition) > (problems.length - fixable) / 2) {
    const share = fixable > 0 ? 'Most of the others' : 'Most';
    hints.push(`${share} are undefined tags; "tsdoc-kit init" defines the tags that you use.`);
  }
  return hints;
}

/** The one remedy that would remove most, and what to do with the rest. */
function adviceFor(problems: Diagnostic[], remedies: Remedies): string[] {
  const [byInit, byEssential] = [
    countOf(problems, ({ wantsDefinition }) => wantsDefinition),
    remedies.essential?.() ?? 0,
  ];
  // Fixes are judged only if they can win.
  const mostFixed = countOf(problems, ({ fix, mayFix }) => fix ?? mayFix);
  const byFix = mostFixed > 0 && mostFixed >= Math.max(byInit, byEssential) ? (remedies.fix?.() ?? 0) : 0;
  const choices: [number, string][] = [
    [byFix, `--fix would mend ${byFix}.`],
    [byInit, `"tsdoc-kit init" would define the tags of ${byInit}.`],
    [byEssential, `--preset essential reports only what misleads a reader, and would remove ${byEssential}.`],
  ];
  const [[removed, best]] = choices.sort(([a], [b]) => b - a);
  const isLeft = countOf(problems, isSuppressible) > removed;
  const rest = `--suppress-all records ${removed > 0 ? 'the errors that are left' : 'these errors'}, so that only new ones fail.`;
  return [removed > 0 ? best : [], isLeft ? rest : []].flat();
}

/** The lines that follow the problems. */
export function summaryOf({ results, notes = [], undone = [], remedies }: Report): string {
  const problems = diagnosticsOf(results);
  const isLong = remedies && problems.length > PROBLEMS_ON_A_SCREEN;
  const lines = [
    headlineOf(results, problems, undone),
    ...(isLong ? [tableOf(problems), ...adviceFor(problems, remedies)] : hintsFor(problems)),
    ...notes.map(printable),
  ];
  return `${lines.join('\n')}\n`;
}
