// Prints what the command costs beside other hosts of the same rules, as whole processes.
//   --rounds N  takes the best of this many turns, in place of 3
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { ESLint } from 'eslint';
import { type Cost, costsOf, type Run } from './benchCommand/processes.mjs';
import { prepareProjects } from './benchCommand/projects.mjs';
import { packagePath } from './build/paths.mjs';

const rounds = Number(parseArgs({ options: { rounds: { type: 'string', default: '3' } } }).values.rounds);
const { folder, files } = prepareProjects();
const at = (name: string): string => path.join(folder, name);

const command = packagePath('cli', 'dist/main.js');
const oxlintManifest = createRequire(packagePath('eslint-plugin-tsdoc', 'package.json')).resolve(
  'oxlint/package.json',
);
const check = (cwd: string, ...paths: string[]): Run => [at(cwd), command, 'check', ...paths];
const eslint = (config: string, ...flags: string[]): Run => [
  at('one'),
  at('node_modules/eslint/bin/eslint.js'),
  '-c',
  at(config),
  ...flags,
];

/** Prints a table whose ratios are to its first row. */
function compare(title: string, runs: Record<string, Run>, turns = rounds): Cost[] {
  const costs = costsOf(Object.values(runs), turns);
  const cell = (cost: Cost, key: 'processorSeconds' | 'wallSeconds'): string =>
    `${cost[key].toPrecision(3)} s, ${(cost[key] / costs[0][key]).toFixed(1)}x`;
  console.log(`\n| ${title} | Processor time | Wall time | Resident |\n| --- | --- | --- | --- |`);
  for (const [index, name] of Object.keys(runs).entries()) {
    const cost = costs[index];
    const cells = [
      name,
      cell(cost, 'processorSeconds'),
      cell(cost, 'wallSeconds'),
      `${cost.residentMegabytes.toFixed(0)} MB`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  return costs;
}

function brokenLinksIn({ stdout }: Cost): Set<string> {
  const results: ESLint.LintResult[] = JSON.parse(stdout);
  return new Set(
    results.flatMap(({ filePath, messages }) =>
      messages
        .filter(({ ruleId }) => ruleId === 'tsdoc/check-links')
        .map(({ line, column }) => `${filePath}:${line}:${column}`),
    ),
  );
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`);
const [, typed] = compare(`${files} files`, {
  '`tsdoc-kit check`': check('one'),
  'ESLint with our plugin and types': eslint('typed.cjs', '--format=json'),
  'ESLint with our plugin': eslint('ours.cjs'),
  "ESLint with Microsoft's plugin": eslint('microsoft.cjs'),
  'oxlint with our plugin': [
    at('one'),
    path.join(oxlintManifest, '../bin/oxlint'),
    '--format=unix',
    '-c',
    at('oxlint.json'),
  ],
  'parsing code and comments alone': [at('one'), at('parse.cjs')],
  '`tsdoc-kit check`, ten times the files': check('ten'),
});

const [ours] = costsOf([check('one', '--format=json')], 1);
const [found, known] = [brokenLinksIn(ours), brokenLinksIn(typed)];
const shared = [...found].filter((place) => known.has(place)).length;
console.log(
  `\nBroken links: ${shared} of the ${known.size} that types find, and ${found.size - shared} others.`,
);

compare(
  'One file',
  {
    'a bare `node`': [folder, at('empty.cjs')],
    'with no link to follow': check('one/rxjs', 'src/internal/util/pipe.ts'),
    'with links that take the index of 250 files': check('one/rxjs', 'src/internal/operators/map.ts'),
  },
  rounds * 5,
);

const rxjs = at('one/rxjs');
const exports = { '.': './dist/index.js', './*': './dist/*/index.js' };
writeFileSync(path.join(rxjs, 'package.json'), JSON.stringify({ name: 'rxjs', exports }));
compare('The examples of rxjs', {
  '`tsc --noEmit`': [rxjs, at('node_modules/typescript/bin/tsc'), '--noEmit'],
  '`tsdoc-kit examples`': [rxjs, command, 'examples'],
});
