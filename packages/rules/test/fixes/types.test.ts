import parser from '@typescript-eslint/parser';
import { describe, expect, test } from 'vitest';
import { fix } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { comment } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';
import { fixes } from './table.js';

describe('braces that hold no type stay', () => {
  fixes([
    ['@returns { litres, warm } of the tank', '@returns `{ litres, warm }` of the tank'],
    ['@returns {litres: number} The state', '@returns `{litres: number}` The state'],
    ['@returns { litres } The state', '@returns `{ litres }` The state'],
    ['@returns {the full tank}', '@returns `{the full tank}`'],
    ['@param place {x, y} On the map', '@param place - (`{x, y}`) On the map'],
  ]);
});

describe('a type stays where its sentence needs it', () => {
  fixes([
    ['@returns {Promise} that settles', '@returns `Promise` that settles'],
    ['@returns {Tank} {@link Tank}', '@returns `Tank` {@link Tank}'],
  ]);
});

describe('any other goes', () => {
  const types = [
    ' number ',
    ' Tank ',
    'Map<K, V>',
    '(a: 1, b: 2) => 3',
    'function(1): 2',
    '{a: 1}',
    '"a, b"',
    '?Tank',
    'keyof T',
    'T extends U ? 1 : 2',
    'module:tanks~Tank',
  ];
  fixes(types.map((type) => [`@returns {${type}} The tank`, '@returns The tank']));
});

test.each([
  ['declare function f(): any;', '@returns {Promise<Tank[]>} All', '@returns `Promise<Tank[]>` All'],
  ['declare function f(): Promise<any>;', '@returns {Promise<Tank>} One', '@returns `Promise<Tank>` One'],
  ['declare function f(): any;', '@returns {*} All', '@returns All'],
  ['declare function f(): Tank;', '@returns {Tank} One', '@returns One'],
  ['function f() { return 1; }', '@returns {number} One', '@returns One'],
  ['function f(a: any) {}', '@param {Tank} a The tank', '@param a - (`Tank`) The tank'],
  ['function f(a: unknown) {}', '@param {Tank} a - The tank', '@param a - (`Tank`) The tank'],
  ['function f(a) {}', '@param {Tank} a', '@param a - (`Tank`)'],
  ['function f(...a: any[]) {}', '@param {...any} a More', '@param a - More'],
  ['function f({ b }: any) {}', '@param {Tank} a The tank', '@param a - (`Tank`) The tank'],
  ['function f(a: any) {}', '@param a - A\n@param {number} a.b B', '@param a - A\n- `a.b`: (`number`) B'],
  ['function f(a = 1) {}', '@param {number} a One', '@param a - One'],
  ['function f(a: any, b: 1) {}', '@param {number} b One', '@param b - One'],
  ['const f: Filler = (a) => {};', '@param {Tank} a The tank', '@param a - The tank'],
])('before %s, %j becomes %j', (code, before, after) => {
  expect(fix(`${comment(before)}\n${code}`, { parser }).output).toBe(`${comment(after)}\n${code}`);
});
