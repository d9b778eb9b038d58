// Prints what a plugin for doc comments adds to Prettier's time, on the TypeScript files of published packages.
//   --corpus NAME@VERSION  takes this package in place of the usual ones; can be repeated
//   --rounds N             takes the best of this many turns, in place of 3
import { execSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CORPUS, prepareFolder } from './bench/prepare.mjs';
import { costsOf } from './benchCommand/processes.mjs';
import { packagePath, rootPath } from './build/paths.mjs';

const { values: flags } = parseArgs({
  options: { corpus: { type: 'string', multiple: true }, rounds: { type: 'string', default: '3' } },
});
const { folder } = prepareFolder(flags.corpus ?? CORPUS);
execSync('npm install --ignore-scripts --legacy-peer-deps --silent prettier-plugin-jsdoc@1.8.1', {
  cwd: folder,
});
// Both plugins have to find the Prettier that runs them, or they would load a second one.
symlinkSync(rootPath('node_modules/prettier'), path.join(folder, 'node_modules/prettier'), 'junction');

const ours = packagePath('prettier-plugin-tsdoc', 'dist/index.mjs');
const ROWS = {
  'Prettier alone': {},
  'with our plugin': { plugins: [ours] },
  'with ours and `tsdocFormatCode`': { plugins: [ours], tsdocFormatCode: true },
  'with prettier-plugin-jsdoc': { plugins: ['prettier-plugin-jsdoc'] },
};
const program = rootPath('scripts/benchPrettier/formatAll.mjs');
const costs = costsOf(
  Object.values(ROWS).map((options) => [folder, program, JSON.stringify(options)]),
  Number(flags.rounds),
);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`);
console.log(`| ${costs[0].stdout.trim()} files | Processor time | Added |\n| --- | --- | --- |`);
for (const [index, name] of Object.keys(ROWS).entries()) {
  const { processorSeconds, stdout } = costs[index];
  if (!stdout) throw new Error(`The run "${name}" ended before it had formatted every file.`);
  const added = Math.round((processorSeconds / costs[0].processorSeconds - 1) * 100);
  console.log(`| ${name} | ${processorSeconds.toFixed(1)} s | ${index > 0 ? `${added}%` : ''} |`);
}
