import { TokenKind } from './TokenKind.js';

const CHARACTERS_BY_KIND: ReadonlyArray<readonly [TokenKind, string]> = [
  [TokenKind.Spacing, ' \t'],
  [TokenKind.AsciiWord, 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'],
  [TokenKind.OtherPunctuation, '!%&*;?^~'],
  [TokenKind.Backslash, '\\'],
  [TokenKind.LessThan, '<'],
  [TokenKind.GreaterThan, '>'],
  [TokenKind.Equals, '='],
  [TokenKind.SingleQuote, "'"],
  [TokenKind.DoubleQuote, '"'],
  [TokenKind.Slash, '/'],
  [TokenKind.Hyphen, '-'],
  [TokenKind.AtSign, '@'],
  [TokenKind.LeftCurlyBracket, '{'],
  [TokenKind.RightCurlyBracket, '}'],
  [TokenKind.Backtick, '`'],
  [TokenKind.Period, '.'],
  [TokenKind.Colon, ':'],
  [TokenKind.Comma, ','],
  [TokenKind.LeftSquareBracket, '['],
  [TokenKind.RightSquareBracket, ']'],
  [TokenKind.Pipe, '|'],
  [TokenKind.LeftParenthesis, '('],
  [TokenKind.RightParenthesis, ')'],
  [TokenKind.PoundSymbol, '#'],
  [TokenKind.Plus, '+'],
  [TokenKind.DollarSign, '$'],
];

const ASCII_KINDS = new Uint16Array(128).fill(TokenKind.Other);
for (const [kind, characters] of CHARACTERS_BY_KIND) {
  for (const character of characters) ASCII_KINDS[character.charCodeAt(0)] = kind;
}

/** The kind of the token that holds the character at an offset within a line. */
export function tokenKindAt(buffer: string, offset: number): TokenKind {
  const code = buffer.charCodeAt(offset);
  return code < 128 ? ASCII_KINDS[code] : TokenKind.Other;
}

/** Whether tokens of a kind are one character of ASCII punctuation. */
export function isPunctuation(kind: TokenKind): boolean {
  return kind === TokenKind.OtherPunctuation || kind >= TokenKind.Backslash;
}

/** Where the token that starts at an offset within a line ends. */
export function tokenEnd(buffer: string, offset: number, lineEnd: number): number {
  const kind = tokenKindAt(buffer, offset);
  let end = offset + 1;
  if (!isPunctuation(kind)) {
    while (end < lineEnd && tokenKindAt(buffer, end) === kind) end++;
  }
  return end;
}
