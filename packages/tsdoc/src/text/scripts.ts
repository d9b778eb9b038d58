/**
 * The source of a pattern, for the flag `u`, for a character of a script that puts no space between words, or
 * for its punctuation. Korean is not among them.
 */
export const UNSPACED =
  '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Bopo}\\p{sc=Yi}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\p{sc=Tibetan}\\u3000-\\u303F\\uFF00-\\uFF65]';
