import { expect, test } from 'vitest';
import { TSDocConfiguration, TSDocParser } from '../../src/index.js';

test.each([
  ['problems', 'strict', '}'.repeat(100_010), 100_001, 100_004],
  ['escapes', 'strict', '\\@'.repeat(1_000_010), 1, 2_000_004],
  ['members of one link', 'strict', `{@link ${'a.'.repeat(500_010)}a}`, 1, 4],
  ['attributes of one tag', 'lenient', `<a ${'b '.repeat(1_000_010)}>`, 1, 4],
])('too many %s make the rest of a comment plain text', (_, dialect, body, messageCount, offset) => {
  const parser = new TSDocParser(new TSDocConfiguration({ dialect }));
  const { docComment, log } = parser.parseString(`/** ${body} @returns Done */`);
  const { messageId, textRange } = log.messages.at(-1);
  expect([messageId, textRange.pos]).toEqual(['tsdoc-comment-too-large', offset]);
  expect(log.messages.length).toBe(messageCount);
  expect(docComment.emitAsTsdoc() === `/**\n * ${body} @returns Done\n */\n`).toBe(true);
});
