import { Failure, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, formatFlag, switchFlag } from '../arguments/flags.js';
import { Comments } from '../../../declarations/src/comments/Comments.js';
import { planLevels } from '../../../declarations/src/levels/levels.js';
import { checkEntries, exportLinesFor } from '../../../declarations/src/levels/manifests.js';
import { Outcomes } from '../../../declarations/src/plan/Plan.js';
import { select } from '../../../declarations/src/files/selection.js';
import { writeAll } from '../../../declarations/src/writing/writeAll.js';
import { printReport } from '../output/formats.js';
import { hasErrors } from '../output/Report.js';

/** `tsdoc-kit declarations`, a step after a build. */
export const declarations = defineCommand({
  name: 'declarations',
  operands: 'paths',
  description: 'Writes inherited text into built declaration files, and takes their private remarks out.',
  flags: {
    levels: switchFlag('Also write an entry point for each release level: public, beta and alpha.'),
    check: switchFlag('Report the files that would change, and write nothing.'),
    format: formatFlag,
    config: configFlag,
  },
  async run({ levels = false, check = false, format = 'stylish', config }, paths) {
    const { modules, files } = new Workspace({
      folder: process.cwd(),
      configPath: config,
      takesBuilds: true,
    });
    const selection = select(modules, paths);
    const { shipments, entries, packages } = selection;
    if (levels && entries.length === 0)
      throw new Failure(
        '--levels needs an entry point, and none is among these files; name one, as in "dist/index.d.ts".',
      );

    const outcomes = new Outcomes(files);
    const comments = new Comments(modules, shipments);
    comments.finish(selection.files, outcomes);
    for (const home of paths.length > 0 ? [] : packages)
      checkEntries(home, shipments.at(home.folder).entries, levels, files, outcomes);
    const failures = levels ? planLevels(selection, files, outcomes) : [];
    const exportLines = levels && !check ? exportLinesFor(selection, modules) : [];
    const writing = await writeAll(outcomes.all, files, check);
    failures.push(...writing.failures);

    const results = outcomes.all.map(({ result }) => result);
    const notes = [...comments.notes(!check), ...writing.notes, ...selection.notes, ...exportLines];
    printReport({ results, notes }, format);
    if (failures.length > 0) throw new Failure(failures.join('\n'));
    return hasErrors(results) ? 1 : 0;
  },
});
