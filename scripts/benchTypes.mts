// Prints what `verify` costs beside a project's own `tsc --noEmit`, for each folder that is given. Each needs a
// tsconfig.json, and TypeScript installed.
import { createRequire } from 'node:module';
import path from 'node:path';
import { costsOf, type Run } from './benchCommand/processes.mjs';
import { packagePath } from './build/paths.mjs';

const ROUNDS = 2;
const command = packagePath('cli', 'dist/main.js');

console.log('| Project | TypeScript | `tsc --noEmit` | `tsdoc-kit verify` | `tsdoc-kit examples --all` |');
console.log('| --- | --- | --- | --- | --- |');
for (const given of process.argv.slice(2)) {
  // A package manager runs scripts in the root, and names here the folder where the user typed the command.
  const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
  const load = createRequire(path.join(folder, 'tsconfig.json'));
  const { version, bin } = load('typescript/package.json');
  const tsc = path.resolve(load.resolve('typescript/package.json'), '..', bin.tsc);
  const runs: Run[] = [
    [folder, tsc, '--noEmit'],
    [folder, command, 'verify'],
    [folder, command, 'examples', '--all'],
  ];
  // Wall time, since the native compiler is ended without being waited for, and so its processor time is lost.
  const seconds = costsOf(runs, ROUNDS).map(({ wallSeconds }) => wallSeconds);
  const cells = seconds.map((each) => `${each.toPrecision(3)} s, ${(each / seconds[0]).toFixed(2)}x`);
  console.log(`| ${[given, version, ...cells].join(' | ')} |`);
}
