import { groupBy } from '@tsdoc-kit/rules';
import { byPlace, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, formatFlag, runFlag, switchFlag } from '../arguments/flags.js';
import { checkExamples } from '../examples/checkExamples.js';
import { findExamples, type FoundExamples } from '../examples/findExamples.js';
import type { Outcome } from '../examples/outcomes.js';
import { Scope } from '../examples/Scope.js';
import { printReport } from '../output/formats.js';
import { diagnosticsOf } from '../output/Report.js';
import { counted } from '../output/terminal.js';
import { runExamples } from '../running/runExamples.js';

function summaryOf(outcomes: Outcome[], { ignored, leftOut }: FoundExamples): string[] {
  const skipped = outcomes.filter(({ isSkipped }) => isSkipped).length;
  const failed = outcomes.filter(({ problems }) => problems.length > 0).length;
  const counts = [
    `${counted(outcomes.length - skipped, 'example')} checked`,
    failed > 0 && `${failed} with errors`,
    ignored > 0 && `${ignored} ignored`,
    skipped > 0 && `${skipped} skipped as incomplete code, which --strict reports`,
  ];
  const more = `Left out ${counted(leftOut, 'example')} on pages or without a fence of TypeScript, which --all takes in.`;
  return [`${counts.filter(Boolean).join(', ')}.`, ...(leftOut > 0 ? [more] : [])];
}

/** `tsdoc-kit examples`. */
export const examples = defineCommand({
  name: 'examples',
  operands: 'paths',
  description: 'Type-checks the code in doc comments with your own compiler, and can run it.',
  flags: {
    all: switchFlag('Also take in examples without a fence of TypeScript, and those of each README.'),
    run: runFlag,
    strict: switchFlag('Also report placeholders, and examples that are not complete code.'),
    format: formatFlag,
    config: configFlag,
  },
  async run({ run = false, all = run, strict = false, format = 'stylish', config }, paths) {
    const workspace = new Workspace({ folder: process.cwd(), configPath: config });
    const found = findExamples(workspace, paths, all);
    const scope = new Scope(workspace.modules, all);
    const outcomes = await checkExamples(workspace.files, found.wanted, scope, strict);
    const ran = run ? await runExamples(found.wanted, scope) : undefined;

    for (const [file, ofFile] of groupBy(outcomes, ({ example }) => example.file)) {
      found.results.get(file)!.diagnostics = ofFile
        .flatMap(({ example, problems }) => [...problems, ...(ran?.problems.get(example) ?? [])])
        .sort(byPlace);
    }
    const results = [...found.results.values()];
    printReport(
      { results, notes: [...summaryOf(outcomes, found), ...(ran?.notes ?? []), ...found.notes] },
      format,
    );
    return diagnosticsOf(results).length > 0 ? 1 : 0;
  },
});
