import { aligned } from '../output/terminal.js';
import type { Command } from './Command.js';
import { helpFlag } from './flags.js';

/** What `tsdoc-kit --help` shows. */
export function overview(commands: readonly Command[]): string {
  return `Usage: tsdoc-kit COMMAND [flags] [paths]

${aligned(commands.map(({ name, description }) => [name, description]))}

With no command, as in "tsdoc-kit src", it runs verify.
"tsdoc-kit COMMAND --help" lists the flags of a command, and "tsdoc-kit --version" shows the version.
The exit status is 0 if nothing is wrong, 1 if there are problems, and 2 if the job could not be done.
`;
}

/** What `--help` shows after the name of a command. */
export function commandHelp({ name, operands, description, flags }: Command): string {
  const rows = Object.entries({ ...flags, help: helpFlag }).map(([flagName, flag]) => [
    `--${flagName} ${flag.placeholder ?? ''}`.trimEnd(),
    flag.description,
  ]);
  return `Usage: tsdoc-kit ${name} [flags]${operands ? ` [${operands}]` : ''}\n\n${description}\n\n${aligned(rows)}\n`;
}
