import { groupBy } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { defineCommand } from '../Command.js';
import { loadConfig } from '@tsdoc-kit/workspace';
import { checkExamples } from '../examples/checkExamples.js';
import { type Example, examplesIn } from '../examples/Example.js';
import type { Outcome } from '../examples/outcomes.js';
import { findFiles } from '@tsdoc-kit/workspace';
import { configFlag, formatFlag, switchFlag } from '../flags.js';
import { tuneEngine } from '../lint/tuneEngine.js';
import { formats } from '../output/formats.js';
import { type FileResult, problemsIn, resultOf, unreadableResult } from '@tsdoc-kit/workspace';
import { counted, print } from '../output/terminal.js';
import { Project } from '@tsdoc-kit/workspace';
import type { ProjectFile } from '@tsdoc-kit/workspace';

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
    tuneEngine();
    const project = new Project(loadConfig(config));
    const files = findFiles(paths, project.config).map((filePath) => project.fileAt(filePath));
    const results = new Map<ProjectFile, FileResult>();
    const found = files.flatMap((file): Example[] => {
      const { filePath } = file;
      try {
        results.set(file, { filePath, problems: [] });
        return examplesIn(file);
      } catch (error) {
        results.set(file, unreadableResult(error, filePath, file.text));
        return [];
      }
    });

    const wanted = found.filter(({ isIgnored }) => !isIgnored);
    const outcomes = await checkExamples(wanted, strict);
    for (const [file, ofFile] of groupBy(outcomes, ({ example }) => example.file)) {
      const problems = ofFile.flatMap((outcome) => outcome.problems);
      results.set(file, resultOf(file.filePath, problems, ofFile[0].example.fileLines));
    }
    const report = {
      results: [...results.values()],
      notes: [summaryOf(outcomes, found.length - wanted.length)],
    };
    print(formats[format](report));
    return problemsIn(report.results).length > 0 ? 1 : 0;
  },
});
