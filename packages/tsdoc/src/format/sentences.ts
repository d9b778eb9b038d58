import { matchAt, type Range } from '../text/ranges.js';
import { UNSPACED } from '../text/scripts.js';

/** A full stop or the like, other than that of "e.g.", within any closing marks; or an HTML line break. */
const SENTENCE_END =
  /(?<=(?:(?<!\b(?:e\.g|i\.e|cf|vs))[.!?:…。！？：][)\]"'”’*_]{0,4}|<br ?\/?>|<\/(?:p|li|div)>))/iy;
/**
 * Where the full stop is left out: a label such as "Default:", or a word that has a capital only as the
 * first.
 */
const SENTENCE_START =
  /[*_]{0,2}\p{Lu}[\p{L} ]{0,20}[*_]{0,2}:|(?:A|An|The|This|That|These|It|If|When|Use|See|Note|For|By|In|To|You|We|Only|Defaults?|Returns|Throws|Must|Can|Should)\b/uy;
/**
 * A line of a list that is not Markdown's: `name: text`, `name - text`, `b) text`, or a bullet of its own.
 */
const ENTRY = /(?:`[^`\n]+`|[^\s`]+)(?::|[ \t]+(?:[-:=–—]|[-=]>))\s|\(?\w\)\s|[•◦▪‣●]/y;
/** A line can end within a word there, so a space cannot take the place of its end. */
const BESIDE_UNSPACED = new RegExp(`(?<=${UNSPACED})|[\\s*>]*${UNSPACED}`, 'uy');

/** Whether the sentence before a line break goes on after it, with a new word. */
export function goesOn(text: string, { pos, end }: Range): boolean {
  if (matchAt(SENTENCE_END, text, pos) || matchAt(BESIDE_UNSPACED, text, pos)) return false;
  return !matchAt(SENTENCE_START, text, end) && !matchAt(ENTRY, text, end);
}
