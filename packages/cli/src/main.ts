#!/usr/bin/env node
import { Failure, unknownName } from '@tsdoc-kit/workspace';
import { version } from '../package.json';
import { commandHelp, overview } from './arguments/help.js';
import { parseArguments } from './arguments/parseArguments.js';
import { commands } from './commands/index.js';
import { print, printable, printAside } from './output/terminal.js';
import { tuneEngine } from './tuneEngine.js';

function show(text: string): 0 {
  print(text);
  return 0;
}

async function run([name, ...rest]: string[]): Promise<number> {
  if (name === undefined) {
    printAside(overview(commands));
    return 2;
  }
  if (name === 'help' && rest.length > 0) return run([rest[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return show(overview(commands));
  if (['--version', '-v'].includes(name)) return show(`${version}\n`);

  const command = commands.find((candidate) => candidate.name === name);
  if (!command) {
    const names = name.startsWith('-') ? ['--help', '--version'] : [];
    throw new Failure(unknownName(name, 'a command', [...commands.map((known) => known.name), ...names]));
  }
  const { flags, paths } = parseArguments(command, rest);
  if (flags.help) return show(commandHelp(command));
  tuneEngine();
  return command.run(flags, paths);
}

run(process.argv.slice(2)).then(
  (status) => (process.exitCode ??= status),
  (error: Error) => {
    // Anything but a failure is a fault of ours, whose stack belongs in a bug report.
    const text = error instanceof Failure ? error.message : String(error.stack ?? error);
    printAside(`tsdoc-kit: ${text.split('\n').map(printable).join('\n')}\n`);
    process.exitCode = 2;
  },
);
