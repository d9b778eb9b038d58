import { checkTask, remediesFor } from '@tsdoc-kit/engine';
import { type Diagnostic, Severity } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import {
  configFlag,
  countFlag,
  fixFlag,
  formatFlag,
  presetFlag,
  stdinFlag,
  suppressionFlags,
  switchFlag,
} from '../arguments/flags.js';
import { printReport } from '../output/formats.js';
import { notesOn } from '../output/leftOut.js';
import { diagnosticsOf } from '../output/Report.js';
import { counted, printAside } from '../output/terminal.js';
import { assertSaved, runEngine } from '../running/runEngine.js';
import { engineFor } from '../running/setUp.js';

/** `tsdoc-kit check`. */
export const check = defineCommand({
  name: 'check',
  operands: 'paths',
  description: 'Holds doc comments to strict TSDoc, and to their declarations.',
  flags: {
    fix: fixFlag,
    'unsafe-fixes': switchFlag('Let --fix also make changes that Markdown or another tool would notice.'),
    preset: presetFlag,
    quiet: switchFlag('Report errors, and no warnings.'),
    'max-warnings': countFlag('Fail if there are more warnings than this; -1 allows any number.', -1),
    ...suppressionFlags,
    format: formatFlag,
    config: configFlag,
    'stdin-filename': stdinFlag,
  },
  async run(flags, paths) {
    const { format = 'stylish', 'max-warnings': mostWarnings = -1, 'stdin-filename': stdinName } = flags;
    const engine = engineFor(checkTask(), flags);
    // As in ESLint, a warning that is not shown is not fixed.
    const isShown = ({ severity }: Diagnostic): boolean => !flags.quiet || severity === Severity.error;
    const result = await runEngine(engine, {
      paths,
      stdinName,
      format,
      fixes: flags.fix ? isShown : undefined,
      suppressionFlags: flags,
    });
    const { results, selection, suppressionNotes, write } = result;
    const shown = results.map((each) => ({ ...each, diagnostics: each.diagnostics.filter(isShown) }));
    const notes = [...notesOn(selection), ...suppressionNotes];
    printReport({ results: shown, notes, remedies: remediesFor(shown, engine.workspace) }, format, write);
    assertSaved(result);

    const found = diagnosticsOf(results);
    const warnings = found.filter(({ severity }) => severity === Severity.warn).length;
    if (mostWarnings >= 0 && warnings > mostWarnings) {
      printAside(`Found ${counted(warnings, 'warning')}, and --max-warnings allows ${mostWarnings}.\n`);
      return 1;
    }
    return found.length > warnings ? 1 : 0;
  },
});
