import { relativePath, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { choiceFlag, configFlag, percentFlag } from '../arguments/flags.js';
import { type Count, countCoverage } from '../coverage/countCoverage.js';
import { percentOf, shareOf } from '../coverage/Coverage.js';
import { coverageFormats } from '../coverage/formats.js';
import { counted, print, printNotes } from '../output/terminal.js';

/** Why a count fails. */
function* complaintsAbout({ items, gaps, unreadable }: Count, min: number | undefined): Generator<string> {
  for (const { filePath, message } of unreadable)
    yield `${relativePath(filePath)} is not counted. ${message}`;
  if (min === undefined) return;
  const share = shareOf(items);
  if (share.documented * 100 < min * share.total) yield `${percentOf(share)} is less than --min ${min}.`;
  const open = gaps.filter(({ isExcused }) => !isExcused).length - unreadable.length;
  if (open > 0)
    yield `--min ${min} cannot be confirmed with ${counted(open, 'part')} of the API not counted.`;
}

/** `tsdoc-kit coverage`. */
export const coverage = defineCommand({
  name: 'coverage',
  operands: 'entries',
  description: 'Tells which parts of the public API have no doc comment.',
  flags: {
    min: percentFlag('Fail if less than this share is documented, or a part cannot be counted.'),
    format: choiceFlag('How to print the result', coverageFormats),
    config: configFlag,
  },
  run({ min, format = 'stylish', config }, paths) {
    const { modules } = new Workspace({ folder: process.cwd(), configPath: config });
    const count = countCoverage(paths, modules);
    print(coverageFormats[format](count));
    const complaints = [...complaintsAbout(count, min)];
    printNotes(complaints);
    return complaints.length > 0 ? 1 : 0;
  },
});
