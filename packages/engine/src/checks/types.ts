import path from 'node:path';
import {
  checkTypes,
  ExampleScope,
  mirrorCompiler,
  placeIn,
  type Strictness,
  type TypeResult,
} from '@tsdoc-kit/examples';
import type { Workspace } from '@tsdoc-kit/workspace';
import type { Input } from '../inputs/selection.js';
import type { SkipRecord } from '../results/results.js';
import type { Levels } from '../rules/Levels.js';
import type { CheckResult, SlowCheck } from './Check.js';
import { inputsByExample } from './examples.js';
import { skipRecordOf } from './skipRecords.js';

/** How the types of examples are checked. */
export interface TypeCheckOptions {
  includesAllForms: boolean;
  strictness: Strictness;
  /** Whether a project that cannot be compiled is recorded, and does not end the run. */
  continueOnError: boolean;
}

function asksForExamples({ configuration }: Workspace, { document }: Input): boolean {
  return !!(configuration.configIn(path.dirname(document.path)).examples ?? configuration.config.examples);
}

function resultOfChecked(
  input: Input,
  { example, errors }: TypeResult & { result: 'checked' },
  levels: Levels,
): CheckResult {
  const skips: SkipRecord[] = [];
  const reports = errors.flatMap(({ code, message, offset, token, exemption }) => {
    const place = placeIn(example, { pos: offset, end: offset + token.length });
    if (!exemption) return { ruleId: `TS${code}`, message, ...place };
    const excuse = `TS${code} is not reported because ${exemption.reason}: ${message}`;
    skips.push({
      ruleId: 'excused',
      subject: 'error',
      reason: exemption.name,
      isChosen: false,
      message: excuse,
      ...place,
    });
    return [];
  });
  const problems = levels.apply(input.filePath, reports);
  return {
    input,
    problems,
    skips,
    counts: { examplesChecked: 1, examplesWithErrors: Number(problems.length > 0) },
  };
}

/** Type-checks the examples with the user's own compiler. */
export function typesCheck({ includesAllForms, strictness, continueOnError }: TypeCheckOptions): SlowCheck {
  return {
    name: 'types',
    cost: 'types',
    async *check({ workspace, levels, examples, signal }) {
      for (const input of examples.keys()) yield { input };
      const inputs = inputsByExample(examples);
      const scope = new ExampleScope(workspace.offers, includesAllForms);
      const options = { compiler: mirrorCompiler(workspace.files), scope, strictness, signal };
      const uncompiled: (TypeResult & { result: 'not compiled' })[] = [];
      for await (const found of checkTypes([...inputs.keys()], options)) {
        const input = inputs.get(found.example)!;
        if (found.result === 'checked') yield resultOfChecked(input, found, levels);
        else if (found.result === 'skipped')
          yield { input, skips: [skipRecordOf(found.skip, found.example)] };
        else if (continueOnError) uncompiled.push(found);
        else throw found.failure;
      }
      // Where nothing could be compiled, the failure says all that there is to say.
      const listsEach = uncompiled.length < inputs.size;
      for (const { example, failure } of uncompiled) {
        const input = inputs.get(example)!;
        const skips = listsEach
          ? [skipRecordOf({ reason: 'compiler-failed', detail: failure.message }, example)]
          : [];
        const isRequired = asksForExamples(workspace, input);
        yield { input, skips, isPartial: true, failure: { failure, examples: 1, isRequired } };
      }
    },
  };
}
