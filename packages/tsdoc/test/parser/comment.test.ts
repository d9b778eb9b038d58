import { expect, test } from 'vitest';
import { TSDocParser } from '../../src/index.js';
import { reads } from '../sketch.js';

reads('strict', [
  ['a⏎b⏎⏎⏎c', 'a⏎b ¶ c'],
  ['a⏎@beta⏎b', 'a ¶ b Modifier⟨@beta⟩'],
  ['a⏎⏎@beta `b`', 'a ¶ Code⟨b⟩ Modifier⟨@beta⟩'],
  [
    '@see A @example B @returns C @param d - E @remarks F',
    '@remarks⟨F⟩ @param d⟨E⟩ @returns⟨C⟩ @example⟨B⟩ @see⟨A⟩',
  ],
  ['@remarks One @remarks Two', '@remarks⟨Two⟩'],
  ['@deprecated', '@deprecated⟨⟩', 'missing-deprecation-message'],
  ['@deprecated {@link A}', '@deprecated⟨Link⟨A⟩⟩', 'missing-deprecation-message'],
  ['A {@inheritDoc}', 'A InheritDoc⟨⟩', 'inheritdoc-incompatible-summary'],
  ['{@inheritDoc} @remarks A', '@remarks⟨A⟩ InheritDoc⟨⟩', 'inheritdoc-incompatible-tag'],
]);

test('past 100,000 problems one message stands for the rest, and no text is lost', () => {
  const braces = '}'.repeat(100_010);
  const { docComment, log } = new TSDocParser().parseString(`/** ${braces} @nope @returns Done */`);
  expect(log.messages).toHaveLength(100_001);
  expect(log.messages.at(-1).text).toMatch(/^\(1,100005\): The comment has over 100000 problems/);
  expect(docComment.emitAsTsdoc()).toBe(`/**\n * ${braces}  @nope\n *\n * @returns Done\n */\n`);
});
