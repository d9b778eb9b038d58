import { describe, expect, test } from 'vitest';
import { fix } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { fixes, suggests } from './table.js';

describe('the hyphen', () => {
  fixes([
    ['@param depth Metres down', '@param depth - Metres down'],
    ['@typeParam T The item', '@typeParam T - The item'],
    ['@param depth', '@param depth -'],
    ['@param depth\n  Metres down', '@param depth -\n  Metres down'],
    ['@param depth: Metres', '@param depth - Metres'],
    ['@param depth – Metres', '@param depth - Metres'],
  ]);
});

describe('types and brackets in TypeScript', () => {
  fixes([
    ['@param {number} depth - Metres', '@param depth - Metres'],
    ['@param {{ a: { b: "}" } }} [gear] Gear', '@param gear - Gear'],
    ['@param {{\n  a: string\n}} gear Gear', '@param gear - Gear'],
    ['@param depth? Metres', '@param depth - Metres'],
    ['@param depth {number} Metres', '@param depth - Metres'],
    ['@param {...number} ...rest More', '@param rest - More'],
    ['@returns {Promise<Pearl>} The pearl', '@returns The pearl'],
    ['@returns {Pearl} - The pearl', '@returns The pearl'],
    ['@returns {true} if it floats', '@returns `true` if it floats'],
    ['@throws {RangeError} When too deep', '@throws `RangeError` When too deep'],
    ['@deprecated: Use a submarine', '@deprecated Use a submarine'],
    ['@typeParam K, V', '@typeParam K -\n@typeParam V -'],
  ]);
});

describe('a default value is kept as words', () => {
  fixes([
    ['@param [depth=4] Metres down.', '@param depth - Metres down. Defaults to `4`.'],
    ['@param [depth=4] metres\n  down', '@param depth - metres\n  down (default: `4`)'],
    ['@param [depth=4]', '@param depth - Defaults to `4`.'],
    ['@param [gas="air"] One of:\n- air', '@param gas - Defaults to `"air"`. One of:\n- air'],
    ['@param [gas=1] The gas.\n- air\n- tar', '@param gas - The gas. Defaults to `1`.\n- air\n- tar'],
    ['@param [gas=1]\n- air\n- tar', '@param gas - Defaults to `1`.\n- air\n- tar'],
    ['@param [depth=4] Metres. Defaults to 4.', '@param depth - Metres. Defaults to 4.'],
    ['@param [depth=4] Default: 40.', '@param depth - Default: 40. Defaults to `4`.'],
  ]);
});

describe('dotted names become a list', () => {
  fixes([
    ['@param pump Settings\n@param pump.rate Litres', '@param pump - Settings\n- `pump.rate`: Litres'],
    ['@param {number} [pump.rate] Litres', '@param pump -\n- `pump.rate` (optional): Litres'],
    [
      '@param a - A\n@param a.x - Of:\n- one\n@param a.y - Y\n\nMore',
      '@param a - A\n- `a.x`: Of:\n  - one\n- `a.y`: Y\n\n  More',
    ],
    ['@param a - A\n@param a.x - X\n       goes on', '@param a - A\n- `a.x`: X\n  goes on'],
    ['@param a - A\n@param a.x - X\n```\nb\n```', '@param a - A\n- `a.x`: X\n```\nb\n```'],
    ['@param rows - Rows\n@param rows[].id', '@param rows - Rows\n- `rows[].id`'],
    ['@param a - A\n@param b - B\n@param a.x - X', '@param a - A\n- `a.x`: X\n@param b - B'],
  ]);
});

describe.each(['a.js', 'a.vue'])('types stay in %s', (filename) => {
  fixes(
    [
      ['@param {number} [depth=4] Metres', '@param {number} [depth=4] - Metres'],
      ['@param {object} a - A\n@param {1} a.b - B', '@param {object} a - A\n@param {1} a.b - B'],
      ['@returns {Set<Pearl>} if a > b', '@returns {Set<Pearl>} if a \\> b'],
      ['@throws {RangeError} Too deep', '@throws {RangeError} Too deep'],
      ['@type {Map<string, number>}', '@type {Map<string, number>}'],
      ['@extends Base<string, 1>', '@extends Base<string, 1>'],
    ],
    { filename },
  );
});

describe('a name that may be missing', () => {
  suggests([['@param The depth', '@param The - depth'], ['@param - Metres'], ['@param [depth in metres]']]);
});

test('brackets that hold more than a name and a default are left as they are', () => {
  const code = '/** @param [de{T}pth=1] - Down */';
  expect(fix(code).output).toBe(code);
});

describe('a tag within a sentence', () => {
  const rules = { 'tsdoc/syntax': 'error', 'tsdoc/check-params': 'error', 'tsdoc/tag-spelling': 'error' };
  const fixed = (text) =>
    fix(`/** ${text} */ function copy(from, to) {}`, { rules }).output.slice('/** '.length).split(' */')[0];

  test.each(['Copies to @param to what is in @param from and ends.', 'Will @return the copy'])(
    'is not moved, renamed or given a hyphen: %s',
    (text) => expect(fixed(text)).toBe(text),
  );
  test.each([
    ['Copies. @param from The source', 'Copies. @param from - The source'],
    ['@param from here @param to there', '@param from - here @param to - there'],
  ])('is not one that starts a block: %s', (before, after) => expect(fixed(before)).toBe(after));
});
