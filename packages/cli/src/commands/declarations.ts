import { finishDeclarations } from '@tsdoc-kit/declarations';
import { Levels } from '@tsdoc-kit/engine';
import { Failure } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, formatFlag, switchFlag } from '../arguments/flags.js';
import { declarationNotesOn } from '../output/declarationsSummary.js';
import { printReport } from '../output/formats.js';
import { hasErrors } from '../output/Report.js';
import { registry } from '../registry.js';
import { workspaceFor } from '../running/setUp.js';
import { saveFile } from '../saving/saveFile.js';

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
    const workspace = workspaceFor({ config });
    const { files, configuration } = workspace;
    const options = { files, configuration, save: saveFile, writesLevels: levels, isCheck: check };
    const result = await finishDeclarations(paths, options);
    const { failures } = result;
    const ruleLevels = new Levels(workspace, registry);
    const results = result.results.map((each) => ({
      ...each,
      diagnostics: ruleLevels.apply(each.filePath, each.diagnostics),
    }));
    printReport({ results, notes: declarationNotesOn(result, !check) }, format);
    if (failures.length > 0) throw new Failure(failures.join('\n'));
    return hasErrors(results) ? 1 : 0;
  },
});
