// Lints the doc comments of the given files and folders with the built plugin. With none, it shows `examples/`.
// The exit status is ESLint's: 1 where the given files have errors, and 2 where they could not be linted.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { rootPath } from './build/paths.mjs';
import { type Choices, lintFiles } from './start/lint.mjs';
import { sourceFilesAt } from './start/sourceFiles.mjs';

const USAGE = `usage: npx pnpm@10 start [--fix] [--lenient] [files or folders]
  --fix      rewrites the comments whose meaning is plain
  --lenient  reads comments as editors do, and not as strict TSDoc`;

async function showExample({ fix, lenient }: Choices): Promise<void> {
  if (fix) throw new Error('--fix needs the files or folders that it may change.');
  console.log('What TSDocParser reads in examples/src/postage.ts (see examples/outline.js):\n');
  execFileSync(process.execPath, [rootPath('examples/outline.js')], { stdio: 'inherit' });
  console.log('\nWhat ESLint reports in examples/src, where mistakes.ts is wrong on purpose:');
  await lintFiles(sourceFilesAt(rootPath('examples/src')), { lenient });
  console.log('\nNow try your own code: npx pnpm@10 start path/to/src');
}

async function start(): Promise<void> {
  const { values: flags, positionals: places } = parseArgs({
    // pnpm hands on the `--` that npm users put before a script's arguments.
    args: process.argv.slice(process.argv[2] === '--' ? 3 : 2),
    options: { fix: { type: 'boolean' }, lenient: { type: 'boolean' }, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (flags.help) return console.log(USAGE);
  if (places.length === 0) return showExample(flags);

  // A package manager runs scripts in the root, and names here the folder where the user typed the command.
  const typedIn = process.env.INIT_CWD ?? '.';
  const files = new Set(places.flatMap((place) => sourceFilesAt(path.resolve(typedIn, place))));
  if ((await lintFiles([...files], flags)) > 0) process.exitCode = 1;
}

try {
  await start();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
