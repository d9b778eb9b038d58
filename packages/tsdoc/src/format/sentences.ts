import { matchAt, type Range } from '../text/ranges.js';

/** A full stop or the like, other than that of "e.g.", within any closing marks; or an HTML line break. */
const SENTENCE_END =
  /(?<=(?:(?<!\b(?:e\.g|i\.e|cf|vs))[.!?:…。！？：][)\]"'”’*_]{0,4}|<br ?\/?>|<\/(?:p|li|div)>))/iy;
/**
 * Where the full stop is left out: a label such as "Default:", or a word that has a capital only as the
 * first.
 */
const SENTENCE_START =
  /[*_]{0,2}\p{Lu}[\p{L} ]{0,20}[*_]{0,2}:|(?:A|An|The|This|That|These|It|If|When|Use|See|Note|For|By|In|To|You|We|Only|Defaults?|Returns|Throws|Must|Can|Should)\b/uy;

/** Whether the sentence before a line break goes on after it. */
export function goesOn(text: string, { pos, end }: Range): boolean {
  return !matchAt(SENTENCE_END, text, pos) && !matchAt(SENTENCE_START, text, end);
}
