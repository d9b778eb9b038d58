// Runs the end-to-end tests of the command on each Node that is given as the path of its executable.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { rootPath } from './build/paths.mjs';

const VITEST = rootPath('node_modules/vitest/vitest.mjs');
/** These start the built command with the Node that runs them. */
const END_TO_END = ['packages/cli/test', 'test/start.test.ts'];

function versionOf(node: string): string {
  const { stdout, error } = spawnSync(node, ['--version'], { encoding: 'utf8' });
  if (error) throw new Error(`Cannot start ${node}: ${error.message}`);
  return stdout.trim();
}

function passesOn(node: string): boolean {
  const env = { ...process.env, PATH: path.dirname(node) + path.delimiter + process.env.PATH };
  return (
    spawnSync(node, [VITEST, 'run', ...END_TO_END], { cwd: rootPath(), env, stdio: 'inherit' }).status === 0
  );
}

// A package manager runs scripts in the root, and names here the folder where the user typed the command.
const nodes = process.argv.slice(2).map((node) => path.resolve(process.env.INIT_CWD ?? '.', node));
if (nodes.length === 0) {
  console.error('usage: pnpm test:nodes PATH/TO/node...');
  process.exit(2);
}
const versions = nodes.map(versionOf);
const outcomes = nodes.map(passesOn);
versions.forEach((version, index) =>
  console.log(`Node ${version}: ${outcomes[index] ? 'passed' : 'failed'}`),
);
process.exitCode = outcomes.every(Boolean) ? 0 : 1;
