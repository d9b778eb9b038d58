import { defineCommand } from '../Command.js';
import { loadConfig } from '@tsdoc-kit/workspace';
import { Failure } from '@tsdoc-kit/workspace';
import { configFlag, countFlag, formatFlag, stdinFlag, switchFlag } from '../flags.js';
import { lintInput } from '../lint/lintInput.js';
import { formats } from '../output/formats.js';
import { type FileResult, problemsIn, Severity } from '@tsdoc-kit/workspace';

const DEFAULTS = { width: 80, reflow: true };
const UNTIDY = 'From here on, this comment is not formatted; run "tsdoc-kit format".';

/** The rule's own message speaks of `--fix`, which this command does not have. */
function reworded(result: FileResult): FileResult {
  const problems = result.problems.map((problem) =>
    problem.ruleId === null ? problem : { ...problem, message: UNTIDY, fix: undefined },
  );
  return { ...result, problems };
}

/** `tsdoc-kit format`, which is the rule `tsdoc/format` on its own. */
export const format = defineCommand({
  name: 'format',
  operands: 'paths',
  description: 'Aligns and wraps doc comments, and leaves the code as it is.',
  flags: {
    check: switchFlag('Report the comments that would change, and write nothing.'),
    width: countFlag(`The most characters in a line; ${DEFAULTS.width} by default.`, 1),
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
    const choices = { only: { ruleId: 'tsdoc/format', defaults: DEFAULTS, options } };
    const job = { config: loadConfig(flags.config), choices, fix: !flags.check };
    const { results, failures, write } = await lintInput(job, paths, flags['stdin-filename']);
    write(formats[flags.format ?? 'stylish']({ results: results.map(reworded) }));
    if (failures.length > 0) throw new Failure(failures.join('\n'));
    return problemsIn(results).some(({ severity }) => severity === Severity.error) ? 1 : 0;
  },
});
