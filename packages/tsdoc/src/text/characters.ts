/** The character codes that are compared by value. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Star = 0x2a,
  AtSign = 0x40,
}

const WHITESPACE = /\s/;

/** Whether a character is what `\s` matches in a regular expression. */
export function isWhitespace(code: number): boolean {
  if (code <= Char.Space) return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
  return code >= 0xa0 && WHITESPACE.test(String.fromCharCode(code));
}

/** Whether a character is one of `A` to `Z`, in either case. */
export function isAsciiLetter(code: number): boolean {
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

/** Whether a character is one of `0` to `9`. */
export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The offset of the first character in `from..to` that is not whitespace, or `to`. */
export function skipWhitespace(text: string, from: number, to: number): number {
  while (from < to && isWhitespace(text.charCodeAt(from))) from++;
  return from;
}

/** Where `from..to` ends once its trailing whitespace is taken off. */
export function trimmedEnd(text: string, from: number, to: number): number {
  while (to > from && isWhitespace(text.charCodeAt(to - 1))) to--;
  return to;
}
