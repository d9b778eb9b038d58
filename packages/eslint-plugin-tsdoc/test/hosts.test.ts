// The rules give the same reports under other parsers and linters, and none in other languages.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';
import * as jsonParser from 'jsonc-eslint-parser';
import * as svelteParser from 'svelte-eslint-parser';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as yamlParser from 'yaml-eslint-parser';
import plugin from '../src/index.js';
import { declarationFile } from './arbitraryDeclarations.js';

const require = createRequire(import.meta.url);

const SOURCE = `
/** @param mas - Grams */
export type Weigh = <Unit>(mass: Unit) => void;
/** @typeParam Iten - Stored */
export interface Shelf<Item> extends Rack<Item> {
  /** @param slot - Gone */
  take(): Item;
  put: ((item: Item) => void) | null;
}
interface Rack<Item> {
  /** Stores one. */
  put: unknown;
}
/** See {@link Port.Quay.crane}, {@link Cog.teeth}, {@link Cog.spun} and {@link Tide.Neap}. */
export namespace Port.Quay {
  export const crane = 1;
}
export enum Tide { High }
/** @internal */
export interface Draft {}
export interface Cog { teeth: number }
/** @public */
export abstract class Cog extends Array<Draft> implements Iterable<1> {
  /** @param turns - How many */
  spin(turns: Draft): void;
  spin(): void;
  spin(turns?: Draft) {}
  /** @param force - Gone */
  abstract stop<Draft>(): Draft;
}
`;

const place = ({ line, column, ruleId, message }) => `${line}:${column} ${ruleId} ${message}`;

function reports(code, filename, languageOptions, linter = new Linter()) {
  const config = { files: ['**/*.*'], languageOptions, settings: { tsdoc: { config: {} } } };
  return linter.verify(code, [plugin.configs.all, config], filename);
}

describe('under Babel 7', () => {
  // That parser does not run in ESLint 10.
  const linter = new (require('eslint-8').Linter)({ configType: 'flat' });
  const babel = (babelOptions) => ({
    parser: require('@babel/eslint-parser'),
    parserOptions: { requireConfigFile: false, babelOptions },
  });
  const typeScript = babel({ presets: [require.resolve('@babel/preset-typescript')] });

  test('the reports are those of typescript-eslint', () => {
    const expected = reports(SOURCE, 'a.ts', { parser }).map(place);
    expect(expected.length).toBeGreaterThan(10);
    expect(reports(SOURCE, 'a.ts', typeScript, linter).map(place)).toEqual(expected);
  });

  test('so are those on generated declarations', () => {
    const ambient = babel({ parserOpts: { plugins: [['typescript', { dts: true }]], errorRecovery: true } });
    let compared = 0;
    const property = fc.property(declarationFile, (code) => {
      const found = reports(code, 'a.d.ts', ambient, linter);
      if (found[0]?.fatal) return;
      compared++;
      expect(found.map(place)).toEqual(reports(code, 'a.d.ts', { parser }).map(place));
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
    expect(compared).toBeGreaterThan(250);
  });

  test("Flow's type parameters are seen", () => {
    const code = '/** Keeps.\n@typeParam Item - Kept\n@typeParam Gone - Lost */ function keep<Item>() {}';
    const found = reports(code, 'a.js', babel({ parserOpts: { plugins: ['flow'] } }), linter);
    expect(found.filter(({ ruleId }) => ruleId === 'tsdoc/check-params').map(({ line }) => line)).toEqual([
      3,
    ]);
  });
});

test('under oxlint, the reports are those of ESLint', () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'oxlint-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const jsPlugins = [{ name: 'tsdoc', specifier: path.join(import.meta.dirname, '../dist/index.js') }];
  const config = { jsPlugins, categories: { correctness: 'off' }, rules: plugin.configs.all.rules };
  writeFileSync(path.join(cwd, '.oxlintrc.json'), JSON.stringify(config));
  writeFileSync(path.join(cwd, 'a.ts'), SOURCE);

  const oxlint = path.join(import.meta.dirname, '../node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json', 'a.ts'], {
    cwd,
    encoding: 'utf8',
  });
  const found = JSON.parse(stdout).diagnostics.map(({ code, message, labels }) =>
    place({ ...labels[0]?.span, ruleId: code?.replace(/\((.*)\)/, '/$1'), message }),
  );
  expect(found.sort()).toEqual(reports(SOURCE, 'a.ts', { parser }).map(place).sort());
});

test('the scripts of a Svelte component are read as one', () => {
  const code = [
    '<script module lang="ts">',
    '  export const limit = 9;',
    '</script>',
    '<!--* depth > 3 -->',
    '<script lang="ts">',
    '  /** Opens.\n   * @param gate - Gone\n   */',
    '  export function open() {}',
    '</script>',
  ].join('\n');
  const found = reports(code, 'A.svelte', { parser: svelteParser, parserOptions: { parser } });
  const others = found.filter(({ ruleId }) => ruleId !== 'tsdoc/format');
  expect(others.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
    '2 tsdoc/require-doc',
    '7 tsdoc/check-params',
  ]);
});

test.each([
  ['a.jsonc', '/** depth > 3 */\n{}', jsonParser],
  ['a.yaml', '#*** depth > 3\na: 1\n', yamlParser],
  ['b.yaml', '#*** depth > 3\n', yamlParser],
])('%s is left alone', (filename, code, otherParser) => {
  expect(reports(code, filename, { parser: otherParser })).toEqual([]);
});
