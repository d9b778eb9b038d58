import { expect, test } from 'vitest';
import { fix, lint } from '../../../eslint-plugin-tsdoc/test/linting.js';

test.each([
  ['a second byte that looks like a brace', '\ufffd}\ufffdb\ufffd{', []],
  ['one that looks like a backslash, before a real brace', '{@link Tide | \ufffd\\}', []],
  ['a letter of Latin-1 before a real delimiter', '`caf\ufffd` and {@link Caf\ufffd}', []],
  ['a mistake beside them', '\ufffd{ > b', ['tsdoc-escape-greater-than']],
])('%s', (_, text, messageIds) => {
  const messages = lint(`/** ${text} */`);
  expect(messages.map(({ messageId }) => messageId)).toEqual(messageIds);
  expect(messages.filter(({ fix, suggestions }) => fix || suggestions)).toEqual([]);
});

test('ESLint fixes nothing in a file that it would save with other bytes', () => {
  const { fixed, messages } = fix('/** a > b */\nexport const a = "caf\ufffd";');
  expect([fixed, messages[0].suggestions[0].desc]).toEqual([false, expect.stringContaining('UTF-8')]);
});
