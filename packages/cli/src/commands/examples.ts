import { groupBy } from '@tsdoc-kit/rules';
import { findFiles, type Module, unreadableDiagnostic, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, formatFlag, switchFlag } from '../arguments/flags.js';
import { checkExamples } from '../examples/checkExamples.js';
import { type Example, examplesIn } from '../examples/Example.js';
import type { Outcome } from '../examples/outcomes.js';
import { printReport } from '../output/formats.js';
import { notesOn } from '../output/leftOut.js';
import { diagnosticsOf, type FileResult } from '../output/Report.js';
import { counted } from '../output/terminal.js';

function summaryOf(outcomes: Outcome[], ignored: number): string {
  const skipped = outcomes.filter(({ isSkipped }) => isSkipped).length;
  const failed = outcomes.filter(({ problems }) => problems.length > 0).length;
  const counts = [
    `${counted(outcomes.length - skipped, 'example')} checked`,
    failed > 0 && `${failed} with errors`,
    ignored > 0 && `${ignored} ignored`,
    skipped > 0 && `${skipped} skipped as incomplete code, which --strict reports`,
  ];
  return `${counts.filter(Boolean).join(', ')}.`;
}

/** `tsdoc-kit examples`. */
export const examples = defineCommand({
  name: 'examples',
  operands: 'paths',
  description: 'Type-checks the code in doc comments with your own compiler, and runs none of it.',
  flags: {
    strict: switchFlag('Also report placeholders, and examples that are not complete code.'),
    format: formatFlag,
    config: configFlag,
  },
  async run({ strict = false, format = 'stylish', config }, paths) {
    const { files, configuration, modules } = new Workspace({ folder: process.cwd(), configPath: config });
    const sources = findFiles(files, paths, configuration);
    const results = new Map<Module, FileResult>();
    const found = sources.filePaths.flatMap((filePath): Example[] => {
      const file = modules.at(filePath);
      const { text } = file;
      try {
        results.set(file, { filePath, text, diagnostics: [] });
        return examplesIn(file);
      } catch (error) {
        results.set(file, { filePath, text, diagnostics: [unreadableDiagnostic(error, text)] });
        return [];
      }
    });

    const wanted = found.filter(({ isIgnored }) => !isIgnored);
    const outcomes = await checkExamples(files, wanted, strict);
    for (const [file, ofFile] of groupBy(outcomes, ({ example }) => example.file))
      results.get(file)!.diagnostics = ofFile.flatMap(({ problems }) => problems);
    const report = {
      results: [...results.values()],
      notes: [summaryOf(outcomes, found.length - wanted.length), ...notesOn(sources)],
    };
    printReport(report, format);
    return diagnosticsOf(report.results).length > 0 ? 1 : 0;
  },
});
