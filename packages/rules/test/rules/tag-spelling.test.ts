import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { tagSpelling } from '../../src/rules/tag-spelling.js';
import { comment, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const defines = (tagName) => ({
  settings: { tsdoc: { config: { tagDefinitions: [{ tagName, syntaxKind: 'block' }] } } },
});
const fixes = (messageId, before, after) => ({
  filename: 'a.ts',
  code: comment(before),
  output: comment(after),
  errors: [{ messageId }],
});
const suggests = (messageId, before, after) => ({
  filename: 'a.ts',
  code: comment(before),
  errors: [{ messageId, suggestions: [{ messageId: 'suggestion', output: comment(after) }] }],
});

ruleTester.run('tag-spelling', eslintRuleOf(tagSpelling), {
  valid: [
    ...[
      '@returns {@link Cog}',
      '@Unknown tag',
      'Write `@return`, \\@return or a@return.',
      '```\n@Override\n```',
      "@example\nf(@Param('id') id)",
      '@example\nclass A {\n  @Override\n  run() {}\n}',
    ].map(comment),
    { code: comment('@default 4'), ...defines('@default') },
    { code: comment('@template T'), filename: 'a.js' },
  ],
  invalid: [
    fixes('letterCase', '@Remarks Wet', '@remarks Wet'),
    fixes('letterCase', '@typeparam T - Item', '@typeParam T - Item'),
    fixes('letterCase', '{@inheritdoc Cog}', '{@inheritDoc Cog}'),
    fixes('letterCase', '@BETA', '@beta'),
    fixes('synonym', '@return Load', '@returns Load'),
    fixes('synonym', '@arg {number} a A', '@param {number} a A'),
    suggests('synonym', '@template T', '@typeParam T'),
    { ...fixes('synonym', '@default 4', '@defaultValue 4'), settings: { tsdoc: { unsafeFixes: true } } },
    suggests('synonym', '@default 4', '@defaultValue 4'),
    fixes('synonym', '@exception Jam', '@throws Jam'),
    fixes('synonym', '{@linkplain Cog}', '{@link Cog}'),
    fixes('synonym', '@example\nrun();\n@return Load', '@example\nrun();\n@returns Load'),
    { ...suggests('letterCase', '@teamowner A', '@teamOwner A'), ...defines('@teamOwner') },
  ],
});
