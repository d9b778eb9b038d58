// Runs `tsdoc-kit check` from the build on the given files and folders. With none, it shows `examples/`.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { packagePath, rootPath } from './build/paths.mjs';

// Without `--silent`, pnpm follows every exit status but 0 with an error line of its own.
const START = 'npx pnpm@10 --silent start';
const USAGE = `usage: ${START} [--fix] [--lenient] [files or folders]
  --fix      rewrites the comments whose meaning is plain
  --lenient  reads comments as editors do, and not as strict TSDoc`;

function node(cwd: string, ...args: string[]): number {
  return spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status ?? 2;
}

function start(): number {
  const { values: flags, positionals: places } = parseArgs({
    // pnpm hands on the `--` that npm users put before a script's arguments.
    args: process.argv.slice(process.argv[2] === '--' ? 3 : 2),
    options: { fix: { type: 'boolean' }, lenient: { type: 'boolean' }, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (flags.help) {
    console.log(USAGE);
    return 0;
  }
  const check = [packagePath('cli', 'dist/main.js'), 'check'];
  if (flags.fix) check.push('--fix');
  if (flags.lenient) check.push('--preset', 'lenient');
  // A package manager runs scripts in the root, and names here the folder where the user typed the command.
  if (places.length > 0) return node(process.env.INIT_CWD ?? '.', ...check, '--', ...places);

  if (flags.fix) throw new Error('--fix needs the files or folders that it may change.');
  console.log('What TSDocParser reads in examples/src/postage.ts (see examples/outline.js):\n');
  node(rootPath('examples'), 'outline.js');
  console.log('\nWhat "tsdoc-kit check" reports in examples/, where mistakes.ts is wrong on purpose:\n');
  node(rootPath('examples'), ...check);
  console.log(`\nNow try your own code: ${START} path/to/src`);
  return 0;
}

try {
  process.exitCode = start();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
