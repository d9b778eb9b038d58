import { describe, expect, test } from 'vitest';
import { fixes, suggests } from '../fixes/table.js';
import { fix, lint } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { comment } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const rules = Object.fromEntries(
  ['syntax', 'tag-spelling', 'check-params', 'no-stray-hyphen'].map((name) => [`tsdoc/${name}`, 'error']),
);

describe.each([false, true])('with unsafeFixes %s, the compiler keeps', (unsafeFixes) => {
  test.each([
    ['a tag that starts with an underscore', 'a.ts', 'Moors.\n@_hidden'],
    ["a bundler's annotation", 'a.ts', 'Moors.\n@__NO_SIDE_EFFECTS__'],
    ['a tag that is not ASCII', 'a.ts', '@潮 high'],
    ['what stripInternal leaves', 'a.ts', '@Internal'],
    ['what is not deprecated', 'a.ts', '@Deprecated Soon.'],
    ['what is deprecated', 'a.ts', 'This is @deprecated, sadly.'],
    ['a parameter without a type', 'a.js', '@Param {string} depth - Metres'],
    ['a result without a type', 'a.js', '@Returns {string} Metres'],
    ['a property that can be set', 'a.js', '@readOnly'],
    ['a line end, which it would drop after a link', 'a.ts', '@remarks See <https://tides.test>\nfirst'],
    ['a link that it would take for a type', 'a.ts', '@returns - {@link Tide}'],
  ])('%s', (_, filename, text) => {
    const { output, messages } = fix(comment(text), { rules, filename, unsafeFixes });
    expect([output, messages.length > 0]).toEqual([comment(text), true]);
  });
});

describe('a change of case that the compiler does not act on is a fix', () => {
  fixes(
    [
      ['@readOnly', '@readonly'],
      ['@Param depth - Metres', '@param depth - Metres'],
    ],
    { rules },
  );
  fixes([['@Returns Metres', '@returns Metres']], { rules, filename: 'a.js' });
});

describe('what costs a hover something', () => {
  const rows = [
    ['@template T - The cargo', '@typeParam T - The cargo'],
    ['Like {@linkcode Map}.', 'Like {@link Map}.'],
    ['@default 3', '@defaultValue 3'],
  ];
  describe('is a suggestion', () => suggests(rows, { rules }));
  describe('is a fix on request', () =>
    fixes([...rows, ['@inheritdoc {Tide}', '{@inheritDoc Tide}']], { rules, unsafeFixes: true }));

  test.each(['@inheritdoc {Tide}', '@inheritDoc { Tide }', '@InheritDoc'])('is left: %s', (text) => {
    expect(fix(comment(text), { rules }).output).toBe(comment(text));
  });
  test.each(rows)('is one report, with both ways out: %s', (text) => {
    const messages = lint(comment(text), { rules }).map(({ message }) => message);
    expect(messages).toEqual([expect.stringMatching(/"tsdoc-kit init".* an unsafe fix/)]);
  });
});

test.each([
  ['{ a }, depth', false],
  ['gear, depth', true],
])('in JavaScript, the blocks of (%s) are put in order: %s', (parameters, isFixed) => {
  const code = `${comment('@param {number} depth - Down\n@param {Gear} gear - Gear')}\nfunction f(${parameters}) {}`;
  expect(fix(code, { rules, filename: 'a.js' }).fixed).toBe(isFixed);
});
