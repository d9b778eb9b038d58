import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { checkReturns } from '../../src/rules/check-returns.js';
import { doc, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

/** In each form, the comment goes where the `§` stands. */
const NOTHING = [
  '§ function f(a): void {}',
  '§ function f(a) { if (a) return; return_(() => { return 1; }); }',
  '§ const f = (a) => {};',
  '§ function f(a): asserts a {}',
  '§ type F = (a: 1) => void;',
  'interface A { § f(a: 1): void }',
  'class A { § set f(a) {} }',
  'function f(a) {} § export default f;',
];
const VALUE = [
  '§ function f(a): number {}',
  '§ function f(a) { if (a) { return g(a); } }',
  '§ const f = (a) => a * 2;',
  '§ const f = (a) => new Promise<1>(a);',
  '§ async function f(a): Promise<1 | undefined> {}',
  '§ function f(a): a is 1 {}',
  '§ const f: (a: 1) => 1 = g;',
  'abstract class A { § abstract f(a: 1): 1[] }',
];
const UNCLEAR = [
  ...['Promise<void>', 'this', 'never', 'any', 'void | Promise<void>', 'boolean | void'].map(
    (type) => `§ function f(a): ${type} {}`,
  ),
  '§ async function f(a) {}',
  '§ function* f(a) { yield a; }',
  '§ const f = (a) => g(a);',
  '§ const f = (a) => new Promise<void>(a);',
  '§ function f(a) { return new Promise(a); }',
  '§ function f(a) { return Promise.resolve(); }',
  '§ const f = wrap((a) => {});',
  '§ declare function f(a);',
  'class A { § constructor(a) {} }',
  'class A { § f(a) { return this; } }',
  'class A { § f(a) { throw new Error("override it"); } }',
  'class A { § get f(): 1 {} }',
];

const PARAM = '@param a - Load';
const RETURNS = '@returns Grams';
const filled = (forms, ...lines) => forms.map((form) => form.replace('§', doc(...lines)));

ruleTester.run('check-returns', eslintRuleOf(checkReturns), {
  valid: [
    ...filled([...NOTHING, ...UNCLEAR], PARAM),
    ...filled([...VALUE, ...UNCLEAR], PARAM, RETURNS),
    ...filled(VALUE, 'Weighs.', '@public'),
    ...['Returns the weight.', '{@inheritDoc g}', '@return Grams', '@yields Grams'].flatMap((line) =>
      filled([VALUE[0]], line, PARAM),
    ),
    ...filled(['§ function f(a, done): void; function f(a): 1;'], RETURNS),
    ...filled(['class A { § f() {} }'], RETURNS, '@virtual'),
    { code: '/** @returns {void} */ function f() {}', filename: 'a.js' },
  ],
  invalid: [
    ...filled(NOTHING, PARAM, RETURNS).map((code) => ({
      code,
      errors: [{ messageId: 'needless', line: 3 }],
    })),
    ...filled(VALUE, 'Weighs.', PARAM).map((code) => ({ code, errors: [{ messageId: 'missing', line: 1 }] })),
  ],
});
