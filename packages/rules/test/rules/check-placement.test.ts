import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { checkPlacement } from '../../src/rules/check-placement.js';
import { ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

/** The `§` is the second star of the comment in question. */
const misplaced = (messageId) => (form) => ({
  code: form.replace('§', '*'),
  errors: [{ messageId, suggestions: [{ messageId: 'removeStar', output: form.replace('§', '') }] }],
});
const starless = (form) => ({
  code: form.replace('§', ''),
  errors: [{ messageId: 'oneStar', suggestions: [{ messageId: 'addStar', output: form.replace('§', '*') }] }],
});

ruleTester.run('check-placement', eslintRuleOf(checkPlacement), {
  valid: [
    // Ordinary comments.
    '/* Weighs, as ops@example.test asked. */ function f() {}',
    '/* @license MIT */ function f() {}',
    '/*! @see https://example.test */ function f() {}',
    '/* @__NO_SIDE_EFFECTS__ */ function f() {} /* @__PURE__ */ f();',
    '/* @internal */ function f() {}',
    '/* @see the notes */ f();',
    '/* @see the notes */\n\nfunction f() {}',
    '/** Weighs. */ /* @see the notes */ function f() {}',
    '/* old(); /** @param a - A */ function f() {}',

    // Doc comments in their place.
    'f(); /** A. */ // note\n export const a = { /** B. */ b: 1 };',
    'type A =\n /** One. */\n | 1\n /** Two. */\n | 2;',
    'function f(/** A. */ a, /** B. */ b) { /** Size. */ this.size = /** @type {1} */ (a); }',
    'class A { /** F. */ @Log() /** G. */ f() {} }',

    // Doc comments that need no declaration.
    '/** About this file. */\nimport "a";',
    '"use strict";\n/** About this file. */\nimport "a";',
    '/** Copyright Tide Ltd. */\n/** A. */\nconst a = 1;',
    'import "a";\n/** About this file. */\n\n/** A. */\nconst a = 1;',
    'f();\n/** Text. @packageDocumentation */',
    'f();\n/** @typedef {1} A */\n/** @jsxImportSource view */\n/** @swagger\n * /tides: */\n/******* END *******/',
    'class A {\n /** Stops. */\n // stop() {}\n}',
  ],
  invalid: [
    ...[
      '/*§\n * Weighs.\n * @param a - A\n */\nexport function f(a) {}',
      'class A { /*§ @deprecated Use `g`. */ f() {} }',
      'interface A { /*§ {@inheritDoc B.f} */ f: 1 }',
      '/*§ Weighs. @return Grams */ const f = () => 1;',
    ].map(starless),
    ...[
      'class A {\n spin() {}\n /*§ Stops. */\n}',
      'f();\n/*§ Stops. */\n',
      'f();\n/*§ Stops. */\nimport "a";',
      'function f() {\n /*§ Stops. */\n return 1;\n}',
    ].map(misplaced('orphan')),
    ...['enum A {\n One, /*§ First. */\n Two\n}', 'interface A {\n a: 1; /*§ First. */\n}'].map(
      misplaced('trailing'),
    ),
    ...[
      '/*§ Weighs. */\n/** @public */\nfunction f() {}',
      'f();\n/*§ @param a - A */\n\n/** G. */\nfunction g() {}',
      'class A {\n /*§ Stops. */\n\n /** Spins. */\n spin() {}\n}',
    ].map(misplaced('shadowed')),
  ],
});
