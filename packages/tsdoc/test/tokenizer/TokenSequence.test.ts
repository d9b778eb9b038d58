import { expect, test } from 'vitest';
import { TextRange, TokenKind, TokenSequence, TSDocParser } from '../../src/index.js';

const parserContext = new TSDocParser().parseString('/** a_1  éé\n * *( */');
const sequence = (startIndex, endIndex) => new TokenSequence({ parserContext, startIndex, endIndex });

test('words, spacing and other text are runs, and punctuation is not', () => {
  expect(parserContext.tokens.map((token) => `${TokenKind[token.kind]} ${token}`)).toEqual([
    ...['AsciiWord a_1', 'Spacing   ', 'Other éé', 'Newline \n'],
    ...['OtherPunctuation *', 'LeftParenthesis (', 'Newline \n', 'EndOfInput '],
  ]);
});

test('the text skips the stars between lines, and the range does not', () => {
  expect([String(sequence(2, 5)), String(sequence(2, 5).getContainingTextRange())]).toEqual([
    'éé\n*',
    'éé\n * *',
  ]);
});

test('an empty sequence has the empty range', () => {
  expect(sequence(2, 2).getContainingTextRange()).toBe(TextRange.empty);
});

test.each([
  [-1, 0],
  [2, 1],
  [0, 9],
])('%i..%i is refused', (start, end) => {
  expect(() => sequence(start, end)).toThrow('is not a sequence within 8 tokens');
});
