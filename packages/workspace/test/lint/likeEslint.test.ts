// ESLint is the reference: with every rule on, both hosts must report and fix alike.
import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import { Linter as ESLinter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { Workspace } from '../../src/Workspace.js';
import { projectWith, WRONG } from '../project.js';

const BAD = '/** a > b @return */';

const SOURCES = {
  'fixes over several passes':
    '/**\n * A <T> x.\n * @public\n * @return {string} y\n * @arg {number} [b=1] z\n * @param a z\n */\nexport function f(a, b) {}',
  decorators:
    '/** @param b - B */\n@d export class A {\n  /** @param b - B */ @d() m(a) {}\n  @d /** @param c - C */ n(a) {}\n}',
  'plain comments to convert':
    '// One\n// two\nexport const a = 1;\nlet x; // no\nexport default function () {}\n  /* Three */\n  export enum E { a }',
  'private names': '/** {@link #oil} {@link A.#oil} */\nexport class A { #oil() {} }',
  'other line ends': `/** é😀 > */\r\nlet a;\r/** > */\u2028/** > */`,
  'a hashbang': `#!/usr/bin/env node\n${WRONG}`,
  'disable and enable': `/* eslint-disable */${BAD}\n/* eslint-enable tsdoc/syntax */${BAD}\n/* eslint-enable */${BAD}`,
  'disable by name': `/* eslint-disable "tsdoc/syntax", tsdoc/tag-spelling -- why */${BAD}\n/* eslint-enable tsdoc/syntax */${BAD}`,
  'one line': `${BAD} // eslint-disable-line\n${BAD} /* eslint-disable-line tsdoc/syntax */\n${BAD}`,
  'the next line': `// eslint-disable-next-line\n${BAD}\n${BAD}\n/* eslint-disable-next-line tsdoc/syntax\n -- why */\n${BAD}`,
  'a line within a disabled stretch': `/* eslint-disable */\n// eslint-disable-next-line\n${BAD}\n${BAD}`,
  'what is no directive': `// eslint-disable\n/** eslint-disable */\n/* eslint-disabled */\n${BAD}`,
  'levels in a comment': `/* eslint tsdoc/syntax: warn, "tsdoc/tag-spelling": 0 */\n${BAD}`,
  'options in a comment': `/* eslint tsdoc/syntax: ["error", { ignore: ['tsdoc-escape-greater-than'] }] */\n${BAD}`,
};

const editOf = (edit) => edit && [...(edit.range ?? [edit.pos, edit.end]), edit.text];
const essence = (messages) =>
  messages.map(({ ruleId, severity, message, line, column, endLine, endColumn, fix, suggestions }) => [
    `${line}:${column}-${endLine}:${endColumn} ${ruleId} ${severity} ${message}`,
    editOf(fix),
    suggestions?.map(({ desc, fix, edit }) => [desc, editOf(fix ?? edit)]),
  ]);

test.each(Object.entries(SOURCES))('%s', (_, source) => {
  const { folder, pathOf, messages } = projectWith({
    'a.ts': source,
    'tsdoc-kit.json': { extends: 'all' },
  });
  const own = {
    files: ['*.ts'],
    languageOptions: { parser: tseslint.parser },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  const args = [source, [plugin.configs.all, own], pathOf('a.ts')];
  const eslint = new ESLinter({ cwd: folder });
  expect(essence(messages())).toEqual(essence(eslint.verify(...args)));
  expect(new Workspace({ folder }).fix(pathOf('a.ts'), () => true).text).toBe(
    eslint.verifyAndFix(...args).output,
  );
});
