// The stretches of code in doc comments and in pages of Markdown.
import { countBelow } from '@tsdoc-kit/tsdoc/internal';
import type { Document, Passage } from '@tsdoc-kit/workspace';
import { commentsAbove, type Mark, markOf } from './marks.js';

/** The ending of the file that a fence in each language is checked as. */
const TYPESCRIPT = { ts: '.ts', typescript: '.ts', tsx: '.tsx', mts: '.mts', cts: '.cts' };
const JAVASCRIPT = { js: '.ts', javascript: '.ts', jsx: '.tsx', mjs: '.mts', cjs: '.cts' };
const ENDINGS = new Map(Object.entries({ ...TYPESCRIPT, ...JAVASCRIPT }));

/** A text without this has no example, and need not be parsed. */
const MAY_HAVE_CODE = /```|~~~|@example/i;
/** A word of an info string. One in quotes, as in `title="ignore"`, is a value. */
const INFO_WORD = /(?:[^\s,;:{}"']|"[^"]*"|'[^']*')+/g;
const STRING_OR_ESCAPED =
  /(['"])(?:\\.|(?!\1)[^\\\n])*\1?|`(?:\\[^]|[^\\`])*`?|\/\/.*|\/\*[^]*?(?:\*\\\/|$)|(?<!\S)\\@/g;

/** A fence, or what stands under `@example` without one. */
export interface Listing {
  /** What its fence says. */
  language: 'typescript' | 'javascript' | 'unmarked';
  /** That of a file in its language. */
  ending: string;
  mark: Mark | undefined;
  /** Its lines, without the margin of the comment. */
  code: string;
  /** Where an offset into the code lies in the file. One past the code lies at its end. */
  offsetInFile(offset: number): number;
}

/**
 * A comment cannot hold the end of another, and a decorator would pass for a tag. Every offset stays. In a
 * string those escapes already mean what they should.
 */
function unescaped(code: string): string {
  return code.replace(STRING_OR_ESCAPED, (match) =>
    match === '\\@' ? ' @' : match.startsWith('/*') ? match.replace(/\\\/$/, '/ ') : match,
  );
}

function listingAt(
  position: number,
  { leaves, text, meaning, isBareExample, isInComment }: Passage,
): Listing | [] {
  const leaf = leaves[position];
  if (leaf.kind !== 'code' || leaf.content.length === 0) return [];
  const isFenced = leaf.form === 'fenced';
  const [name = '', ...words] = leaf.info.toLowerCase().match(INFO_WORD) ?? [];
  const isUnmarkedExample = name === '' && (isFenced ? meaning === '@EXAMPLE' : isBareExample);
  const ending = isUnmarkedExample ? '.ts' : ENDINGS.get(name);
  if (!ending) return [];

  // A line of code is the end of its line in the file. The first of those may open a fence.
  const ends = leaf.content.map((_, index) => text.inSource(leaf.lines[index + Number(isFenced)]).end);
  let end = -1;
  const codeEnds = leaf.content.map(({ length }) => (end += length + 1));
  function offsetInFile(offset: number): number {
    const line = countBelow(codeEnds, offset);
    return line < ends.length ? ends[line] - (codeEnds[line] - offset) : ends[line - 1];
  }
  const language = name === '' ? 'unmarked' : name in TYPESCRIPT ? 'typescript' : 'javascript';
  const mark = markOf(words, commentsAbove(leaves, position, text));
  const code = leaf.content.join('\n');
  return { language, ending, mark, code: isInComment ? unescaped(code) : code, offsetInFile };
}

/**
 * The listings of each comment of a file, or those of a page, in order.
 *
 * @throws `Unreadable`, if it may have some but cannot be read or parsed.
 */
export function listingsIn(document: Document): Listing[][] {
  const listingsOf = (passage: Passage): Listing[] =>
    passage.leaves.flatMap((_, index) => listingAt(index, passage));
  return document.passagesMatching(MAY_HAVE_CODE).map((passages) => passages.flatMap(listingsOf));
}
