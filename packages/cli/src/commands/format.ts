import { Failure, Workspace } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { configFlag, countFlag, formatFlag, stdinFlag, switchFlag } from '../arguments/flags.js';
import { FORMAT_RULE } from '../../../engine/src/tasks.js';
import { lintInput } from '../lint/lintInput.js';
import { printReport } from '../output/formats.js';
import { type FileResult, hasErrors } from '../output/Report.js';

const UNTIDY = 'From here on, this comment is not formatted; run "tsdoc-kit format".';

/** The rule's own message speaks of `--fix`, which this command does not have. */
function reworded(result: FileResult): FileResult {
  const diagnostics = result.diagnostics.map((problem) =>
    problem.ruleId === null ? problem : { ...problem, message: UNTIDY, fix: undefined, mayFix: false },
  );
  return { ...result, diagnostics };
}

/** `tsdoc-kit format`, which is the rule `tsdoc/format` on its own. */
export const format = defineCommand({
  name: 'format',
  operands: 'paths',
  description: 'Aligns and wraps doc comments, and leaves the code as it is.',
  flags: {
    check: switchFlag('Report the comments that would change, and write nothing.'),
    width: countFlag(`The most characters in a line; ${FORMAT_RULE.defaults.width} by default.`, 1),
    'no-reflow': switchFlag('Break long lines, but do not join short ones.'),
    format: formatFlag,
    config: configFlag,
    'stdin-filename': stdinFlag,
  },
  async run(flags, paths) {
    const options = {
      ...(flags.width && { width: flags.width }),
      ...(flags['no-reflow'] && { reflow: false }),
    };
    const only = { ...FORMAT_RULE, options };
    const workspace = new Workspace({ folder: process.cwd(), configPath: flags.config, only });
    const job = { fixes: flags.check ? undefined : () => true, format: flags.format ?? 'stylish' };
    const { results, notes, failures, write } = await lintInput(
      workspace,
      job,
      paths,
      flags['stdin-filename'],
    );
    printReport({ results: results.map(reworded), notes }, job.format, write);
    if (failures.length > 0) throw new Failure(failures.join('\n'));
    return hasErrors(results) ? 1 : 0;
  },
});
