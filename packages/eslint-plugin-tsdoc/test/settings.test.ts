import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import plugin from '../src/index.js';

const defines = (tagName, syntaxKind = 'block') => ({ tagDefinitions: [{ tagName, syntaxKind }] });
const TAGS = ['@inner', '@outer'];

let root;
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'tsdoc-settings-'));
  mkdirSync(path.join(root, '.git'));
});
afterEach(() => {
  vi.useRealTimers();
  rmSync(root, { recursive: true });
});

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

function lint(code, { file = 'a.js', cwd = '.', ...config } = {}) {
  const linter = new Linter({ cwd: path.join(root, cwd) });
  return linter.verify(code, [plugin.configs.recommended, config], path.join(root, file));
}

const idsOf = (code, options) => lint(code, options).map(({ messageId }) => messageId);
const knownTags = (options) =>
  TAGS.filter((tag) => !idsOf(`/** ${tag} */`, options).includes('tsdoc-undefined-tag'));

describe('which tsdoc.json applies', () => {
  test.each([
    ['the nearest', { file: 'tap/src/a.js' }, ['@inner']],
    ['that of the root, past a package without one', { file: 'keg/a.js' }, ['@outer']],
    ['one above the working folder', { file: 'keg/a.js', cwd: 'keg' }, ['@outer']],
    ['none from outside the repository', { file: 'vendored/a.js', cwd: 'vendored' }, []],
    ['failing the nearest, that of the working folder', { file: 'vendored/a.js' }, ['@outer']],
  ])('%s', (_, options, expected) => {
    write({ 'tsdoc.json': defines('@outer'), 'tap/tsdoc.json': defines('@inner'), 'keg/package.json': {} });
    write({ 'vendored/.git/HEAD': '', 'vendored/package.json': {} });
    expect(knownTags(options)).toEqual(expected);
  });

  test('failing the nearest, that of tsconfigRootDir', () => {
    write({ 'config/tsdoc.json': defines('@inner') });
    const parserOptions = { tsconfigRootDir: path.join(root, 'config') };
    expect(knownTags({ languageOptions: { parserOptions } })).toEqual(['@inner']);
  });

  test('a new, edited or removed file is seen within two seconds', () => {
    vi.useFakeTimers();
    const twoSecondsLater = () => vi.advanceTimersByTime(2000) && knownTags();
    expect(knownTags()).toEqual([]);
    write({ 'tsdoc.json': defines('@inner') });
    expect(knownTags(), 'the look-up is cached').toEqual([]);
    expect(twoSecondsLater()).toEqual(['@inner']);
    write({ 'tsdoc.json': defines('@outer') });
    expect(twoSecondsLater()).toEqual(['@outer']);
    rmSync(path.join(root, 'tsdoc.json'));
    expect(twoSecondsLater()).toEqual([]);
  });
});

describe('a broken configuration', () => {
  test('is reported once in each file, with its place, and the comments are still checked', () => {
    write({ 'tsdoc.json': '{\n  "tagDefinitions": [ }' });
    const [first, ...others] = lint('\n/** > */\n/** } */');
    expect(first).toMatchObject({ messageId: 'error-loading-config-file', line: 1 });
    expect(first.message).toContain(`${path.join(root, 'tsdoc.json')}:2:`);
    expect(others.map(({ line }) => line)).toEqual([2, 3]);
    expect(idsOf('', { file: 'b.js' })).toEqual(['error-loading-config-file']);
  });

  test('keeps its sound tags', () => {
    const tagDefinitions = [defines('@remarks', 'inline'), defines('@inner')].flatMap(
      (file) => file.tagDefinitions,
    );
    write({ 'tsdoc.json': { tagDefinitions } });
    expect(idsOf('/** @inner */')).toEqual(['error-applying-config']);
  });

  test('is named when it comes from the settings', () => {
    const [{ message }] = lint('', { settings: { tsdoc: { config: { tagDefinition: [] } } } });
    expect(message).toMatch(/settings\.tsdoc\.config: .*"tagDefinitions"/);
  });
});

describe('settings.tsdoc', () => {
  test.each([
    ['data', defines('@inner')],
    ['text', JSON.stringify(defines('@inner'))],
    ['a base in the working folder', { extends: ['./base.json'] }],
  ])('config, as %s, takes the place of any file', (_, config) => {
    write({ 'tsdoc.json': defines('@outer'), 'base.json': defines('@inner') });
    expect(knownTags({ settings: { tsdoc: { config } } })).toEqual(['@inner']);
  });

  test.each([
    ['strict', ['tsdoc-escape-greater-than']],
    ['lenient', []],
  ])('dialect %s', (dialect, expected) => {
    write({ 'tsdoc.json': defines('@inner') });
    expect(idsOf('/** @inner a > b */', { settings: { tsdoc: { dialect } } })).toEqual(expected);
  });

  test.each([
    ['lenient', 'settings.tsdoc is "lenient"'],
    [{ dialect: 'loose' }, 'write "strict" or "lenient"'],
    [{ dialekt: 'strict' }, 'settings.tsdoc.dialekt is not a setting'],
  ])('%j is refused', (tsdoc, message) => {
    expect(() => lint('', { settings: { tsdoc } })).toThrow(message);
  });
});

describe('the presets', () => {
  const { recommended, lenient, all } = plugin.configs;
  const namesIn = ({ rules }) => Object.keys(rules).map((name) => name.replace('tsdoc/', ''));

  test('all has every rule, and recommended leaves out those that are matters of taste', () => {
    expect(namesIn(all)).toEqual(Object.keys(plugin.rules));
    const left = namesIn(all).filter((name) => !namesIn(recommended).includes(name));
    expect(left.sort()).toEqual([
      'check-placement',
      'check-returns',
      'format',
      'no-stray-hyphen',
      'require-description',
      'require-doc',
      'require-tags',
      'sort-tags',
    ]);
  });

  test('lenient is recommended in the other dialect', () => {
    expect(lenient).toMatchObject({ rules: recommended.rules, settings: { tsdoc: { dialect: 'lenient' } } });
  });
});

test('a misspelt id to ignore is refused', () => {
  const ignoring = (id) => idsOf('/** @nope */', { rules: { 'tsdoc/syntax': ['error', { ignore: [id] }] } });
  expect(ignoring('tsdoc-undefined-tag')).toEqual([]);
  expect(() => ignoring('tsdoc-undefined-tags')).toThrow('allowed values');
});
