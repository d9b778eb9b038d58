import { findFiles, isPage, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, formatFlag, runFlag, suppressionFlags, switchFlag } from '../arguments/flags.js';
import { Collection, isExamplePage, notesOnPages } from '../../../engine/src/checks/examples.js';
import { isExampleRule } from '../../../engine/src/rules/exampleRules.js';
import { printReport } from '../output/formats.js';
import { notesOn } from '../output/leftOut.js';
import { diagnosticsOf } from '../output/Report.js';
import { counted } from '../output/terminal.js';
import { Suppressions } from '../../../engine/src/suppressions/Suppressions.js';
import { verifyExamples } from '../verifying/examples.js';

function summaryOf(counts: string, { leftOut: { length } }: Collection): string[] {
  const more = `Left out ${counted(length, 'example')} on pages or without a fence of TypeScript, which --all takes in.`;
  return [`${counts}.`, ...(length > 0 ? [more] : [])];
}

/** `tsdoc-kit examples`. */
export const examples = defineCommand({
  name: 'examples',
  operands: 'paths',
  description: 'Type-checks the code in doc comments with your own compiler, and can run it.',
  flags: {
    all: switchFlag(
      'Also take in examples without a fence of TypeScript, and each README; --run implies it.',
    ),
    run: runFlag,
    strict: switchFlag('Also report placeholders, and examples that are not complete code.'),
    ...suppressionFlags,
    format: formatFlag,
    config: configFlag,
  },
  async run(flags, paths) {
    const { run: runs = false, all = runs, strict = false, format = 'stylish' } = flags;
    const workspace = new Workspace({ folder: process.cwd(), configPath: flags.config });
    const { files, configuration, modules } = workspace;
    const suppressions = new Suppressions(workspace);
    const seeks = (filePath: string): boolean => isExamplePage(workspace, filePath);
    const found = findFiles(files, paths, configuration, { takesPages: true, seeks });
    const collection = new Collection(workspace);
    for (const filePath of found.filePaths) {
      const unasked = !isPage(filePath) ? 'typescript' : found.named.has(filePath) ? 'all' : 'none';
      collection.add(filePath, all ? 'all' : unasked);
    }

    const run = await verifyExamples(collection, modules, {
      isWide: all,
      rigour: strict ? 'strict' : 'usual',
      runs,
      goesOn: false,
    });
    const extent = { places: paths, hasRule: isExampleRule, hasChecked: run.hasChecked };
    const { results, notes: onRecord } = suppressions.apply(run.results, extent, flags);
    const notes = [
      summaryOf(run.counts, collection),
      run.notes,
      notesOn(found),
      notesOnPages(workspace, found, paths),
      onRecord,
    ];
    printReport({ results, notes: notes.flat(), remedies: {} }, format);
    return diagnosticsOf(results).length > 0 ? 1 : 0;
  },
});
