import { presets } from '@tsdoc-kit/rules';
import { type Diagnostic, Failure, Severity, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { choiceFlag, configFlag, countFlag, formatFlag, stdinFlag, switchFlag } from '../arguments/flags.js';
import { lintInput } from '../lint/lintInput.js';
import { printReport } from '../output/formats.js';
import { diagnosticsOf } from '../output/Report.js';
import { counted, printAside } from '../output/terminal.js';

/** `tsdoc-kit check`. */
export const check = defineCommand({
  name: 'check',
  operands: 'paths',
  description: 'Reports the mistakes in doc comments.',
  flags: {
    fix: switchFlag('Mend what can be mended safely.'),
    'unsafe-fixes': switchFlag('Let --fix also make changes that Markdown or another tool would notice.'),
    preset: choiceFlag('The rules to start from', presets),
    quiet: switchFlag('Report errors, and no warnings.'),
    'max-warnings': countFlag('Fail if there are more warnings than this; -1 allows any number.', -1),
    format: formatFlag,
    config: configFlag,
    'stdin-filename': stdinFlag,
  },
  async run(flags, paths) {
    const { fix = false, format = 'stylish', 'max-warnings': mostWarnings = -1 } = flags;
    const settings = flags['unsafe-fixes'] ? { unsafeFixes: true } : {};
    const workspace = new Workspace({
      folder: process.cwd(),
      configPath: flags.config,
      preset: flags.preset,
      settings,
    });
    // As in ESLint, a warning that is not shown is not fixed.
    const isShown = ({ severity }: Diagnostic): boolean => !flags.quiet || severity === Severity.error;
    const job = { fixes: fix ? isShown : undefined, format };
    const { results, notes, failures, write } = await lintInput(
      workspace,
      job,
      paths,
      flags['stdin-filename'],
    );
    const shown = results.map((result) => ({ ...result, diagnostics: result.diagnostics.filter(isShown) }));
    printReport({ results: shown, notes }, format, write);
    if (failures.length > 0) throw new Failure(failures.join('\n'));

    const found = diagnosticsOf(results);
    const warnings = found.filter(({ severity }) => severity === Severity.warn).length;
    if (mostWarnings >= 0 && warnings > mostWarnings) {
      printAside(`Found ${counted(warnings, 'warning')}, and --max-warnings allows ${mostWarnings}.\n`);
      return 1;
    }
    return found.length > warnings ? 1 : 0;
  },
});
