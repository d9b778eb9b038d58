import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { noDuplicateTags } from '../../src/rules/no-duplicate-tags.js';
import { comment, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const owner = (allowMultiple) => ({
  settings: {
    tsdoc: { config: { tagDefinitions: [{ tagName: '@owner', syntaxKind: 'block', allowMultiple }] } },
  },
});
const repeats = (text, tag, ...lines) => ({
  code: comment(text),
  errors: lines.map((line) => ({ messageId: 'duplicate', data: { tag }, line })),
});

ruleTester.run('no-duplicate-tags', eslintRuleOf(noDuplicateTags), {
  valid: [
    ...[
      '@example A\n@example B\n@throws C\n@throws D',
      '@param a - A\n@param b - {@link A} {@link B}',
      '@see A\n@see B',
      '@since 1\n@since 2',
      '@remarks Write `@remarks` or \\@remarks.',
      '@remarks\n```\n@remarks\n```',
      '@remarks {@link A | the @remarks tag}',
      '@overload\n@returns A\n@overload\n@returns B',
    ].map(comment),
    '/** @beta */ /** @beta */',
    { code: comment('@owner A\n@owner B'), ...owner(true) },
  ],
  invalid: [
    repeats('@remarks A\n@remarks B\n@remarks C', '@remarks', 3, 4),
    repeats('@beta\n@beta', '@beta', 3),
    repeats('@returns A\n@return B', '@returns', 3),
    repeats('@remarks A\n@REMARKS B', '@remarks', 3),
    repeats('{@label A}\n{@label B}', '@label', 3),
    { ...repeats('@owner A\n@owner B', '@owner', 3), ...owner(false) },
    { code: '/**@beta @beta*/', errors: [{ messageId: 'duplicate', column: 10, endColumn: 15 }] },
  ],
});
