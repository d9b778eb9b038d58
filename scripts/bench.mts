// Prints our speed and memory beside those of our peers, on the doc comments of published packages.
//   --corpus NAME@VERSION  takes this package in place of the usual ones; can be repeated
//   --only TEXT            runs just the rows whose name holds the text
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import type { Contender, Job } from './bench/measure.mjs';
import { CORPUS, prepareFolder } from './bench/prepare.mjs';
import { rootPath } from './build/paths.mjs';

/** Each figure is the best of this many processes, which take turns with those of the peer. */
const PROCESSES = 5;

interface Row {
  readonly name: string;
  readonly job: Job;
  readonly ours: Contender;
  readonly peer: Contender;
}

const ROWS: readonly Row[] = [
  { name: 'parse', job: 'parse', ours: 'strict', peer: 'Microsoft' },
  { name: 'parse', job: 'parse', ours: 'strict', peer: 'comment-parser' },
  { name: 'parse', job: 'parse', ours: 'strict', peer: 'ox-jsdoc' },
  { name: 'parse', job: 'parse', ours: 'strict', peer: 'ox-jsdoc, batch' },
  { name: 'parse', job: 'parse', ours: 'strict', peer: 'bare scan' },
  { name: 'parse, first pass', job: 'first pass', ours: 'strict', peer: 'Microsoft' },
  { name: 'parse, lenient', job: 'parse', ours: 'lenient', peer: 'strict' },
  { name: 'parse and read all content', job: 'read', ours: 'strict', peer: 'Microsoft' },
  { name: 'parse and emit', job: 'emit', ours: 'strict', peer: 'Microsoft' },
  { name: 'parse and visit every token', job: 'tokens', ours: 'strict', peer: 'Microsoft' },
  { name: 'memory held after parsing', job: 'memory', ours: 'strict', peer: 'Microsoft' },
  { name: 'memory held after reading', job: 'memory read', ours: 'strict', peer: 'Microsoft' },
  { name: 'cold start', job: 'cold start', ours: 'strict', peer: 'Microsoft' },
  { name: 'load the plugin', job: 'load plugin', ours: 'strict', peer: 'Microsoft' },
  { name: 'lint: recommended, or their rule', job: 'lint', ours: 'strict', peer: 'Microsoft' },
];

const { values: flags } = parseArgs({
  options: { corpus: { type: 'string', multiple: true }, only: { type: 'string', default: '' } },
});
const rows = ROWS.filter(({ name }) => name.includes(flags.only));
if (rows.length === 0) {
  console.error(`No row has "${flags.only}" in its name; try "parse", "memory", "cold" or "lint".`);
  process.exit(2);
}

const { folder, comments, characters } = prepareFolder(flags.corpus ?? CORPUS);
// The measured processes run plain JavaScript, since a loader of TypeScript would slow every `require`.
const program = path.join(folder, 'measure.cjs');
buildSync({
  entryPoints: [rootPath('scripts/bench/measure.mts')],
  outfile: program,
  bundle: true,
  platform: 'node',
});

function measure(job: Job, contender: Contender): number {
  const args = ['--expose-gc', program, job, contender, folder, rootPath('packages')];
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

function show(job: Job, cost: number): string {
  if (job.startsWith('memory')) return `${(cost / characters).toFixed(1)} bytes/char`;
  const isThroughput = ['parse', 'first pass', 'read', 'emit', 'tokens'].includes(job);
  return isThroughput ? `${(characters / cost / 1000).toFixed(1)} M chars/s` : `${cost.toFixed(1)} ms`;
}

function printRow(...cells: string[]): void {
  const widths = [32, 16, 31, 6];
  console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}

console.log(`${comments} comments, ${characters} characters`);
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`);
printRow('Work', 'Ours', 'Peer', 'Lead');
printRow('---', '---', '---', '---');
for (const { name, job, ours, peer } of rows) {
  const turns = job.startsWith('memory') ? 1 : PROCESSES;
  const costs = Array.from({ length: turns }, () => [measure(job, ours), measure(job, peer)]);
  const [our, their] = [0, 1].map((side) => Math.min(...costs.map((pair) => pair[side])));
  printRow(name, show(job, our), `${peer} ${show(job, their)}`, `${(their / our).toPrecision(3)}x`);
}
