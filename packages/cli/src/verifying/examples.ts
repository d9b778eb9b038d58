// The examples of a run: their types, and if it is asked for, their claims.
import { groupBy } from '@tsdoc-kit/rules';
import { byPlace, type Failure, type Modules } from '@tsdoc-kit/workspace';
import { checkExamples } from '../../../examples/src/types/checkTypes.js';
import type { Collection } from '../../../engine/src/checks/examples.js';
import type { Example } from '../../../examples/src/finding/Example.js';
import type { Outcome, Rigour } from '../../../examples/src/types/TypeResult.js';
import { Scope } from '../../../examples/src/scope/ExampleScope.js';
import { isTypeRule } from '../../../engine/src/rules/exampleRules.js';
import type { FileResult } from '../output/Report.js';
import { counted } from '../output/terminal.js';
import { runExamples } from '../../../examples/src/running/runExamples.js';

/** What to do with the examples. */
export interface ExampleJob {
  isWide: boolean;
  rigour: Rigour;
  runs: boolean;
  /** Whether a project that cannot be checked is noted, and does not end the run. */
  goesOn: boolean;
}

/** What came of that. */
export interface ExampleRun {
  /** One for each file of the collection. */
  results: FileResult[];
  /** How many examples were checked, and how many were not. */
  counts: string;
  /** The sentences on the claims, if those were run. */
  notes: string[];
  failures: Map<Failure, Example[]>;
  /** Whether a rule has seen all examples of a file. */
  hasChecked(filePath: string, ruleId: string): boolean;
}

function countsOf(outcomes: Outcome[], ignored: number, strictly: string): string {
  const skipped = outcomes.filter(({ isSkipped }) => isSkipped).length;
  const failed = outcomes.filter(({ problems }) => problems.length > 0).length;
  const counts = [
    `${counted(outcomes.length - skipped, 'example')} checked`,
    failed > 0 && `${failed} with errors`,
    ignored > 0 && `${ignored} ignored`,
    skipped > 0 && `${skipped} skipped as incomplete code, which ${strictly} reports`,
  ];
  return counts.filter(Boolean).join(', ');
}

/**
 * Checks the examples of a collection.
 *
 * @throws A `Failure` if the compiler cannot do its job, unless the job goes on.
 */
export async function verifyExamples(
  collection: Collection,
  modules: Modules,
  { isWide, rigour, runs, goesOn }: ExampleJob,
): Promise<ExampleRun> {
  const { wanted, leftOut, ignored } = collection;
  const examples = [...wanted.keys()];
  const scope = new Scope(modules, isWide);
  const failures = new Map<Failure, Example[]>();
  const onFailure = (failure: Failure, lost: Example[]): void => void failures.set(failure, lost);
  const outcomes = await checkExamples(examples, { scope, rigour, ...(goesOn && { onFailure }) });
  const ran = runs ? await runExamples(examples, scope) : undefined;

  const problems = [
    ...outcomes.map(({ example, problems: found }) => [example, found] as const),
    ...(ran?.problems ?? []),
  ];
  const byFile = groupBy(problems, ([example]) => wanted.get(example));
  const results = Array.from(collection.results.values(), (result) => {
    const found = (byFile.get(result.filePath) ?? []).flatMap(([, each]) => each);
    return { ...result, diagnostics: [...result.diagnostics, ...found].sort(byPlace) };
  });
  const untyped = new Set([
    ...leftOut,
    ...[...failures.values()].flat().map((example) => wanted.get(example)),
  ]);
  const unfinished = new Set(ran?.unfinished.map((example) => wanted.get(example)));
  return {
    results,
    counts: countsOf(outcomes, ignored, goesOn ? '"tsdoc-kit examples --all --strict"' : '--strict'),
    notes: ran?.notes ?? [],
    failures,
    hasChecked: (filePath, ruleId) =>
      collection.results.has(filePath) &&
      (isTypeRule(ruleId) ? !untyped.has(filePath) : runs && !unfinished.has(filePath)),
  };
}
