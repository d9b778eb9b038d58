import { allRules } from '@tsdoc-kit/rules';
import { type Diagnostic, Failure, Severity, Workspace } from '@tsdoc-kit/workspace';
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
import { lintInput } from '../lint/lintInput.js';
import { isErrorRule, remediesFor } from '../../../engine/src/fixes/remedies.js';
import { printReport } from '../output/formats.js';
import { diagnosticsOf } from '../output/Report.js';
import { counted, printAside } from '../output/terminal.js';
import { type Extent, Suppressions } from '../../../engine/src/suppressions/Suppressions.js';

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
    const {
      fix = false,
      format = 'stylish',
      'max-warnings': mostWarnings = -1,
      'stdin-filename': stdinName,
    } = flags;
    const settings = flags['unsafe-fixes'] ? { unsafeFixes: true } : {};
    const options = { folder: process.cwd(), configPath: flags.config, preset: flags.preset, settings };
    const workspace = new Workspace(options);
    const suppressions = new Suppressions(workspace);
    // As in ESLint, a warning that is not shown is not fixed.
    const isShown = ({ severity }: Diagnostic): boolean => !flags.quiet || severity === Severity.error;
    const run = await lintInput(workspace, { fixes: fix ? isShown : undefined, format }, paths, stdinName);

    const extent: Extent = {
      places: stdinName === undefined ? paths : [stdinName],
      hasRule: (ruleId) => allRules.has(ruleId),
      hasChecked: (filePath, ruleId) => isErrorRule(workspace, filePath, ruleId),
    };
    const { results, notes } = suppressions.apply(run.results, extent, flags);
    const shown = results.map((result) => ({ ...result, diagnostics: result.diagnostics.filter(isShown) }));
    const remedies = remediesFor(shown, workspace, options);
    printReport({ results: shown, notes: [...run.notes, ...notes], remedies }, format, run.write);
    if (run.failures.length > 0) throw new Failure(run.failures.join('\n'));

    const found = diagnosticsOf(results);
    const warnings = found.filter(({ severity }) => severity === Severity.warn).length;
    if (mostWarnings >= 0 && warnings > mostWarnings) {
      printAside(`Found ${counted(warnings, 'warning')}, and --max-warnings allows ${mostWarnings}.\n`);
      return 1;
    }
    return found.length > warnings ? 1 : 0;
  },
});
