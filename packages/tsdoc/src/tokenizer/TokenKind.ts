/**
 * What a token is. `Spacing`, `AsciiWord` and `Other` are runs of characters, `Newline` and `EndOfInput`
 * have no width, and every other kind is one punctuation character.
 */
export enum TokenKind {
  /** The end of the comment, after its last line. */
  EndOfInput = 2001,
  /** The end of a line. */
  Newline = 2002,
  /** A run of spaces and tabs. */
  Spacing = 2003,
  /** A run of ASCII letters, digits and underscores. */
  AsciiWord = 2004,
  /** An ASCII punctuation character that has no kind of its own. */
  OtherPunctuation = 2005,
  /** A run of any other characters. */
  Other = 2006,
  /** A backslash. */
  Backslash = 2007,
  /** The character `<`. */
  LessThan = 2008,
  /** The character `>`. */
  GreaterThan = 2009,
  /** The character `=`. */
  Equals = 2010,
  /** The character `'`. */
  SingleQuote = 2011,
  /** The character `"`. */
  DoubleQuote = 2012,
  /** The character `/`. */
  Slash = 2013,
  /** The character `-`. */
  Hyphen = 2014,
  /** The character `@`. */
  AtSign = 2015,
  /** The character `{`. */
  LeftCurlyBracket = 2016,
  /** The character `}`. */
  RightCurlyBracket = 2017,
  /** A backtick. */
  Backtick = 2018,
  /** The character `.`. */
  Period = 2019,
  /** The character `:`. */
  Colon = 2020,
  /** The character `,`. */
  Comma = 2021,
  /** The character `[`. */
  LeftSquareBracket = 2022,
  /** The character `]`. */
  RightSquareBracket = 2023,
  /** The character `|`. */
  Pipe = 2024,
  /** The character `(`. */
  LeftParenthesis = 2025,
  /** The character `)`. */
  RightParenthesis = 2026,
  /** The character `#`. */
  PoundSymbol = 2027,
  /** The character `+`. */
  Plus = 2028,
  /** The character `$`. */
  DollarSign = 2029,
}
