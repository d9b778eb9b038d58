// Prints what a plugin for doc comments adds to Prettier's time, on the sources of published packages.
//   --declarations  takes a sample of the whole corpus, which is mostly declaration files
//   --rounds N      takes the best of this many turns, in place of 3
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CORPUS, prepareFolder } from './bench/prepare.mjs';
import { costsOf } from './benchCommand/processes.mjs';
import { packagePath, rootPath } from './build/paths.mjs';

/** The packages of the corpus that are published with their sources, and the folder of those. */
const SOURCES = {
  '@fluidframework/tree@3.1.0': 'src',
  '@rushstack/node-core-library@5.25.4': 'lib-dts',
  'rxjs@7.8.2': 'src',
};

function textsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(path.join(folder, name), 'utf8'));
}

const { values: flags } = parseArgs({
  options: { declarations: { type: 'boolean' }, rounds: { type: 'string', default: '3' } },
});
const { folder } = prepareFolder(flags.declarations ? CORPUS : Object.keys(SOURCES));
if (!flags.declarations) {
  const texts = Object.values(SOURCES).flatMap((name, index) =>
    textsIn(path.join(folder, `${index}/package`, name)),
  );
  writeFileSync(path.join(folder, 'files.json'), JSON.stringify(texts));
}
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
