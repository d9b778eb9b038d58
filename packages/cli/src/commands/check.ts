import { defineCommand } from '../Command.js';
import { loadConfig } from '@tsdoc-kit/workspace';
import { presets } from '@tsdoc-kit/workspace';
import { Failure } from '@tsdoc-kit/workspace';
import { choiceFlag, configFlag, countFlag, formatFlag, stdinFlag, switchFlag } from '../flags.js';
import { lintInput } from '../lint/lintInput.js';
import { formats } from '../output/formats.js';
import { type FileResult, problemsIn, Severity } from '@tsdoc-kit/workspace';
import { counted, printAside } from '../output/terminal.js';

function withoutWarnings(result: FileResult): FileResult {
  return { ...result, problems: result.problems.filter(({ severity }) => severity === Severity.error) };
}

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
    const config = loadConfig(flags.config);
    const settings = flags['unsafe-fixes'] ? { unsafeFixes: true } : {};
    const job = {
      config,
      choices: { preset: flags.preset, settings },
      fix,
      isQuiet: flags.quiet,
      withSuggestions: format === 'json',
    };
    const { results, failures, write } = await lintInput(job, paths, flags['stdin-filename']);
    write(formats[format]({ results: flags.quiet ? results.map(withoutWarnings) : results }));
    if (failures.length > 0) throw new Failure(failures.join('\n'));

    const warnings = problemsIn(results).filter(({ severity }) => severity === Severity.warn).length;
    if (mostWarnings >= 0 && warnings > mostWarnings) {
      printAside(`Found ${counted(warnings, 'warning')}, and --max-warnings allows ${mostWarnings}.\n`);
      return 1;
    }
    return problemsIn(results).length > warnings ? 1 : 0;
  },
});
