import { defineCommand } from '../arguments/Command.js';
import { choiceFlag, configFlag, percentFlag } from '../arguments/flags.js';
import { countCoverage } from '../coverage/countCoverage.js';
import { coverageFormats } from '../coverage/formats.js';
import { configuredShortfallsOf, shortfallsOf } from '../coverage/minimum.js';
import { print, printNotes, shownPath } from '../output/terminal.js';
import { workspaceFor } from '../running/setUp.js';

/** `tsdoc-kit coverage`. */
export const coverage = defineCommand({
  name: 'coverage',
  operands: 'entries',
  description: 'Tells which parts of the public API have no doc comment.',
  flags: {
    min: percentFlag('Fail below this share, or if a part cannot be counted; in place of "coverage.min".'),
    format: choiceFlag('How to print the result', coverageFormats),
    config: configFlag,
  },
  run({ min, format = 'stylish', config }, paths) {
    const { modules, configuration } = workspaceFor({ config });
    const count = countCoverage(paths, modules);
    print(coverageFormats[format](count));
    const complaints = [
      ...count.unreadable.map(({ filePath, message }) => `${shownPath(filePath)} is not counted. ${message}`),
      ...(min === undefined
        ? configuredShortfallsOf(count, configuration)
        : shortfallsOf(count, min, `--min ${min}`)),
    ];
    printNotes(complaints);
    return complaints.length > 0 ? 1 : 0;
  },
});
