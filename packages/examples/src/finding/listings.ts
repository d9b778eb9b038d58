// The stretches of code in doc comments and in pages of Markdown.
import { commentsOf } from '@tsdoc-kit/rules';
import { countBelow, readComment, type Reading, readPage } from '@tsdoc-kit/tsdoc/internal';
import { assertConfigured, isPage, type Module } from '@tsdoc-kit/workspace';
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

const READING_OPTIONS = { htmlBlocks: false, math: false, showsPrivateText: true };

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
  { leaves, text, meaning, isBareExample }: Pick<Reading, 'text' | 'leaves'> & Partial<Reading>,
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
  return { language, ending, mark, code: leaf.content.join('\n'), offsetInFile };
}

/**
 * The listings of each comment of a file, or those of a page, in order.
 *
 * @throws `Unreadable`, if it may have some but cannot be read or parsed.
 */
export function listingsIn(file: Module): Listing[][] {
  const { text } = file.modules.files.read(file.path);
  if (!MAY_HAVE_CODE.test(text)) return [];
  if (isPage(file.path)) {
    // In MDX a fence may follow a tag directly.
    const page = readPage(text, { htmlBlocks: !file.path.endsWith('x'), math: false });
    return [page.leaves.flatMap((_, index) => listingAt(index, page))];
  }
  if (!text.includes('/**')) return [];
  const { source } = file;
  assertConfigured(source);
  return commentsOf(source)
    .filter(({ token }) => MAY_HAVE_CODE.test(token.value))
    .map(({ lenient }) =>
      readComment(lenient.docComment, READING_OPTIONS)
        .flatMap((reading) => reading.leaves.flatMap((_, index) => listingAt(index, reading)))
        .map((listing) => ({ ...listing, code: unescaped(listing.code) })),
    );
}
