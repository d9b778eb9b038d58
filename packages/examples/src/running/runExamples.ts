import { availableParallelism } from 'node:os';
import path from 'node:path';
import { groupBy, linesOf } from '@tsdoc-kit/rules';
import { type Diagnostic, relativePath } from '@tsdoc-kit/workspace';
import type { TSESTree } from '@typescript-eslint/utils';
import { shortened } from '../child/wording.js';
import type { Example } from '../finding/Example.js';
import { problemIn } from '../types/TypeResult.js';
import { arrowsIn } from '../syntax/remarks.js';
import type { Scope } from '../scope/ExampleScope.js';
import { Progress } from '../../../cli/src/output/Progress.js';
import { counted, listed } from '../../../cli/src/output/terminal.js';
import type { Expectation } from '../claims/expectations.js';
import { type Result, runInChild } from './childRunner.js';
import { type Script, scriptOf } from './Script.js';
import { withSecondOpinion } from './secondOpinion.js';

const MOST_PROCESSES = 4;

/** What running some examples has shown. */
export interface Run {
  problems: Map<Example, Diagnostic[]>;
  /** Those that this machine could not run to their end, so that they may fail on another. */
  unfinished: Example[];
  /** Sentences for the summary. */
  notes: string[];
}

/** A problem on the first line of a statement. */
function problemAt(
  example: Example,
  { range: [pos, end] }: TSESTree.Node,
  ruleId: string,
  message: string,
): Diagnostic {
  const lines = linesOf(example.source!);
  const line = lines.lineAt(pos);
  return problemIn(
    example,
    { pos, end: Math.min(end, lines.starts[line - 1] + lines.textOf(line).length) },
    ruleId,
    message,
  );
}

function wordsFor(expectation: Expectation): string {
  if (expectation.kind === 'value') return shortened(expectation.code);
  return `that it throws${expectation.kind === 'throws' && expectation.type ? ` ${expectation.type}` : ''}`;
}

function problemsOf(
  { example, statements, claims }: Script,
  { verdicts, statement, failure }: Result,
): Diagnostic[] {
  const problems = claims.flatMap((claim, index) => {
    const verdict = verdicts.get(index);
    if (verdict?.result !== 'failed') return [];
    const message = `This ${verdict.found}, but the comment says ${wordsFor(claim.expectation)}.`;
    return problemAt(example, claim.statement, 'false-claim', message);
  });
  if (!failure) return problems;
  return [
    ...problems,
    problemAt(example, statements[statement], 'example-fails', `This ${failure.found.replace(/\.?$/, '.')}`),
  ];
}

/** The examples of each package share a process, which starts in its folder. */
async function resultsOf(scripts: Script[]): Promise<Map<Script, Result>> {
  const packages = groupBy(scripts, ({ example: { file } }) => file.modules.homeOf(file)).entries();
  const results = new Map<Script, Result>();
  const progress = new Progress(scripts.length, 'examples run');
  async function work(): Promise<void> {
    for (const [cwd, group] of packages) {
      const jobs = group.map(({ job }) => job!);
      const conditions = { cwd, env: process.env, onResult: () => progress.advance() };
      const all = await withSecondOpinion(jobs, await runInChild(jobs, conditions), conditions);
      group.forEach((script, index) => results.set(script, all[index]));
    }
  }
  await Promise.all(Array.from({ length: Math.min(MOST_PROCESSES, availableParallelism()) }, work)).finally(
    () => progress.clear(),
  );
  return results;
}

/** Modules that fail for one cause are named together. */
function unloadableNotesOn(results: Result[]): string[] {
  const failures = results.flatMap(({ unloadable }) => unloadable ?? []);
  return Array.from(
    groupBy(failures, ({ cause }) => cause),
    ([cause, group]) => {
      const names = new Set(
        group.map(({ specifier }) =>
          path.isAbsolute(specifier) ? relativePath(specifier) : `"${specifier}"`,
        ),
      );
      return `Skipped ${counted(group.length, 'example')}, since ${listed([...names])} cannot be loaded: ${cause.replace(/\.?$/, '.')}`;
    },
  );
}

function lackNotesOn(results: Result[]): string[] {
  const causes = results.flatMap(({ lack }) => lack ?? []);
  if (causes.length === 0) return [];
  const named = listed(Array.from(new Set(causes), (cause) => `"${cause}"`));
  return [
    `${counted(causes.length, 'example')} ended early, for want of something on this machine: ${named}.`,
  ];
}

function summaryOf(results: Result[], claimCount: number): string {
  const verdicts = results.flatMap((result) => [...result.verdicts.values()]);
  const [held, failed] = ['held', 'failed'].map(
    (wanted) => verdicts.filter(({ result }) => result === wanted).length,
  );
  const ran = results.filter(({ unloadable }) => !unloadable).length;
  return `${counted(ran, 'example')} run: ${counted(held, 'claim')} held, ${failed} failed, ${claimCount - held - failed} skipped.`;
}

/**
 * Runs the examples that have a claim or an assertion, or are marked `run`.
 *
 * @throws A `Failure` if no process can be started.
 */
export async function runExamples(examples: Example[], scope: Scope): Promise<Run> {
  const scripts = examples.flatMap((example) =>
    example.source ? scriptOf(example, example.source, scope) : [],
  );
  const results = await resultsOf(scripts.filter(({ job }) => job));
  const all = [...results.values()];
  // In code that does not parse, each arrow is taken for a claim.
  const unparsed = examples.reduce((count, { source, code }) => count + (source ? 0 : arrowsIn(code)), 0);
  const claimCount = scripts.reduce((count, { claims }) => count + claims.length, unparsed);
  return {
    problems: new Map(
      Array.from(results, ([script, result]) => [script.example, problemsOf(script, result)]),
    ),
    unfinished: [...results].flatMap(([{ example }, { unloadable, lack }]) =>
      unloadable || lack ? example : [],
    ),
    notes: [summaryOf(all, claimCount), ...unloadableNotesOn(all), ...lackNotesOn(all)],
  };
}
