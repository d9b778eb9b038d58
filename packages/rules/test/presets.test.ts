import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

function essentialIn(lines, code = 'export function weigh(mass: number, unit?: string) {}', name = 'a.ts') {
  const own = { files: ['*.ts', '*.js'], languageOptions: { parser: tseslint.parser } };
  const comment = `/**\n${lines
    .split('\n')
    .map((line) => ` * ${line}\n`)
    .join('')} */\n`;
  return new Linter().verify(comment + code, [plugin.configs.essential, own], name);
}

test.each([
  '@param {string} [unit=g] the unit\n@param mass\n@return {1} Grams\n@default 3',
  '@param mass - Only one',
  '> [!NOTE]\n> Holds when a > b, at /{id}, for a@b.test, with a lone ` and a \\d.',
  ...[
    'category',
    'meta',
    'interval',
    'external',
    'line',
    'decorated',
    'versioned',
    'licensed',
    'overwrite',
    'authors',
    'types',
  ].map((tag) => `@${tag} A`),
  'Thanks to @retuns for this.\nAnd more.',
  '@example\nconst a = "{@link";\n@Injectabel() class A {}',
  "{@link weigh the scales} {@link Scale['tare']} {@link import('./a').A} {@link https://a.test/b c} {@link weigh()}",
  '@property {Set<Cog>} cogs\n@author Ann <ann>',
  '@alpha @beta @deprecated',
])('essential says nothing of %j', (lines) => {
  expect(essentialIn(lines)).toEqual([]);
});

test.each([
  ['@param weight.gross - A\n@param weight.net - B', 'no parameter "weight"'],
  ['@param mass - A\n@param mass - B', 'already described'],
  ...Object.entries({
    retuns: 'returns',
    retrun: 'returns',
    params: 'param',
    examples: 'example',
    deprecate: 'deprecated',
    depreciated: 'deprecated',
    tempalte: 'template',
    throw: 'throws',
  }).map(([written, meant]) => [`@${written} A`, `Did you mean "@${meant}"?`]),
  ['See {@lnik weigh}.', 'Did you mean "@link"?'],
  ['See {@link weigh for more.', 'never closed'],
  ['See {@link}.', 'no destination'],
  ['```ts\n@retuns', 'fence is never closed'],
  ['A Queue<Parcel>.', 'read as an HTML tag'],
])('essential reports %j', (lines, message) => {
  expect(essentialIn(lines)).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test.each(['function f(/* mass */) {}', 'function f(...rest) {}'])(
  'a parameter of %s may be described',
  (code) => {
    expect(essentialIn('@param {number} mass', code, 'a.js')).toEqual([]);
  },
);
