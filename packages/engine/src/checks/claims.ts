import {
  ExampleScope,
  placeIn,
  runExamples,
  type Runner,
  type RunResult,
  SKIP_REASONS,
  type SkipReason,
} from '@tsdoc-kit/examples';
import type { Input } from '../inputs/selection.js';
import { addCounts } from '../results/results.js';
import type { Levels } from '../rules/Levels.js';
import type { CheckResult, SlowCheck } from './Check.js';
import { inputsByExample } from './examples.js';
import { skipRecordOf } from './skipRecords.js';

function resultOf(
  input: Input,
  { example, hasRun, verdicts, problems, skip }: RunResult,
  levels: Levels,
): CheckResult {
  const counts = { examplesRun: Number(hasRun) };
  const skips = skip ? [skipRecordOf(skip, example)] : [];
  for (const [claim, verdict] of verdicts) {
    const subject = claim.kind === 'assertion' ? 'assertions' : 'claims';
    if (verdict.result === 'skipped') skips.push(skipRecordOf(verdict, example, claim));
    else addCounts(counts, { [`${subject}${verdict.result === 'held' ? 'Held' : 'Failed'}`]: 1 });
  }
  const reports = problems.map(({ range, ...rest }) => ({ ...rest, ...placeIn(example, range) }));
  const isPartial = skips.some(({ reason }) => SKIP_REASONS[reason as SkipReason].origin === 'circumstance');
  return { input, problems: levels.apply(input.filePath, reports), skips, counts, isPartial };
}

/** Runs the examples, and gives each claim and assertion its verdict. */
export function claimsCheck(runner: Runner, includesAllForms: boolean): SlowCheck {
  return {
    name: 'claims',
    cost: 'run',
    async *check({ workspace, levels, examples, signal, onProgress }) {
      for (const input of examples.keys()) yield { input };
      const inputs = inputsByExample(examples);
      const results = await runExamples([...inputs.keys()], {
        runner,
        scope: new ExampleScope(workspace.offers, includesAllForms),
        signal,
        onProgress: (done, total) => onProgress?.('claims', done, total),
      });
      for (const result of results) yield resultOf(inputs.get(result.example)!, result, levels);
    },
  };
}
