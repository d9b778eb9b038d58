#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Failure, unknownName } from '@tsdoc-kit/workspace';
import { version } from '../package.json';
import { commandHelp, overview } from './arguments/help.js';
import { parseArguments } from './arguments/parseArguments.js';
import { commands } from './commands/index.js';
import { verify } from './commands/verify.js';
import { print, printable, printAside } from './output/terminal.js';
import { tuneEngine } from './tuneEngine.js';

function show(text: string): 0 {
  print(text);
  return 0;
}

function notACommand(name: string): string {
  const names = commands.map((known) => known.name);
  if (existsSync(name))
    return `"${name}" is not a command; to check that path, write "tsdoc-kit verify ${name}".`;
  return unknownName(name, 'a command', names);
}

async function run(args: string[]): Promise<number> {
  const [name = '', ...rest] = args;
  if (name === 'help' && rest.length > 0) return run([rest[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return show(overview(commands));
  if (['--version', '-v'].includes(name)) return show(`${version}\n`);

  const isNamed = args.length > 0 && !name.startsWith('-');
  const command = isNamed ? commands.find((candidate) => candidate.name === name) : verify;
  if (!command) throw new Failure(notACommand(name));
  const { flags, paths } = parseArguments(command, isNamed ? rest : args);
  if (!isNamed && paths.length > 0)
    throw new Failure(
      `The command comes first, and "${paths[0]}" does not; write "tsdoc-kit COMMAND [flags] [paths]".`,
    );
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
