// The built plugin under the command of the oldest and the newest ESLint that it supports.
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { packagePath, rootPath } from '../../../scripts/build/paths.mjs';
import { userProject } from '../../../test/userProject.js';
import plugin from '../src/index.js';

const OLDEST = packagePath('eslint-plugin-tsdoc', 'node_modules/eslint-8');
const NEWEST = rootPath('node_modules/eslint');
const PARSER = packagePath('eslint-plugin-tsdoc', 'node_modules/@typescript-eslint/parser');

const SOURCE = `/** @beta */
export class Pump {}
/**
 * Fills a Queue<Pail>, as {@link Pump.strat} does.
 * @owner Waterworks
 * @param rate Litres
 * @param depth - Metres
 * @remarks One
 * @remarks Two
 * @return - Nothing
    * @public
 */
export function fill(rate TYPE) {}
export const bare = 1;
`;

const { project, run: runProgram } = userProject();
symlinkSync(
  packagePath('eslint-plugin-tsdoc'),
  path.join(project, 'node_modules/eslint-plugin-tsdoc'),
  'junction',
);
symlinkSync(PARSER, path.join(project, 'node_modules/ts-parser'), 'junction');
const write = (name, text) => writeFileSync(path.join(project, name), text);

beforeEach(() => {
  write('a.ts', SOURCE.replace(' TYPE', ': Pump'));
  write('b.js', SOURCE.replace(' TYPE', ''));
  write(
    'eslint.config.mjs',
    `import tsdoc from '@tsdoc-kit/eslint-plugin-tsdoc';
     import parser from 'ts-parser';
     export default [{ files: ['*.ts'], languageOptions: { parser } }, tsdoc.configs.all];`,
  );
});

/** The reports for each file, as "line rule". */
function run(eslint, args, env = {}) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [`${eslint}/bin/eslint.js`, '--format=json', ...args],
    {
      cwd: project,
      env: { ...process.env, ...env },
      encoding: 'utf8',
    },
  );
  expect(stdout, stderr).not.toBe('');
  expect(stderr).not.toContain('property is deprecated');
  return JSON.parse(stdout).map(({ messages }) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`));
}

const IN_TYPESCRIPT = [
  '1 tsdoc/require-description',
  '4 tsdoc/no-accidental-html',
  '4 tsdoc/check-links',
  '6 tsdoc/syntax',
  '7 tsdoc/check-params',
  '9 tsdoc/no-duplicate-tags',
  '10 tsdoc/check-returns',
  '10 tsdoc/syntax',
  '10 tsdoc/tag-spelling',
  '10 tsdoc/no-stray-hyphen',
  '11 tsdoc/format',
  '13 tsdoc/check-release-tags',
  '14 tsdoc/require-doc',
];
const IN_JAVASCRIPT = IN_TYPESCRIPT.filter((report) => !report.includes('release'));

describe.each([
  ['8.57', OLDEST],
  ['10', NEWEST],
])('ESLint %s', (_, eslint) => {
  test('runs every rule, on JavaScript with its default parser, and again from its cache', () => {
    const args = ['--cache', '--cache-strategy=content', 'a.ts', 'b.js'];
    expect(run(eslint, args)).toEqual([IN_TYPESCRIPT, IN_JAVASCRIPT]);
    expect(readFileSync(path.join(project, '.eslintcache'), 'utf8')).toContain('tsdoc/syntax');
    expect(run(eslint, args)).toEqual([IN_TYPESCRIPT, IN_JAVASCRIPT]);
  });

  test('fixes', () => {
    run(eslint, ['--fix', 'b.js']);
    expect(readFileSync(path.join(project, 'b.js'), 'utf8')).toMatch(
      /`Queue<Pail>`[^]*rate - Litres[^]*@returns Nothing\n \* @public/,
    );
  });
});

test('the built entry point has all that the source has', () => {
  const code = `const { meta, rules, configs } = require('eslint-plugin-tsdoc');
    const presets = Object.values(configs).map(({ plugins, ...preset }) => preset);
    console.log(JSON.stringify([meta, rules, presets]))`;
  const presets = Object.values(plugin.configs).map((preset) => ({ ...preset, plugins: undefined }));
  const expected = JSON.stringify([plugin.meta, plugin.rules, presets]);
  expect(runProgram(code, 'commonjs')).toBe(expected);
});

test('ESLint 10 runs the rules in worker threads', () => {
  expect(run(NEWEST, ['--concurrency=2', 'a.ts', 'b.js'])).toEqual([IN_TYPESCRIPT, IN_JAVASCRIPT]);
});

test('no rule reads a property that typescript-eslint warns about', () => {
  write(
    'a.ts',
    `/** @beta */
export enum Flow { /** {@link Flow.Fast} */ Slow, Fast }
/**
 * @typeParam T - {@link Rates.any}
 * @public
 */
export type Rates<T> = { [K in Flow]: import('./b.js').Rate<T> };`,
  );
  const [reports] = run(NEWEST, ['--parser-options=suppressDeprecatedPropertyWarnings:false', 'a.ts']);
  expect(reports).toEqual(expect.arrayContaining(['2 tsdoc/require-doc', '7 tsdoc/check-release-tags']));
});

test('an eslintrc file finds the plugin under the old name', () => {
  const rules = { 'tsdoc/syntax': 'warn', 'tsdoc/check-links': 'warn', 'tsdoc/check-params': 'warn' };
  write(
    '.eslintrc.json',
    JSON.stringify({ root: true, parser: 'ts-parser', plugins: ['eslint-plugin-tsdoc'], rules }),
  );
  expect(run(OLDEST, ['a.ts'], { ESLINT_USE_FLAT_CONFIG: 'false' })).toEqual([
    IN_TYPESCRIPT.filter((report) => report.split(' ')[1] in rules),
  ]);
});
