// The fences of TypeScript in a file's doc comments.
import { commentsOf, type Lines, linesOf } from '@tsdoc-kit/rules';
import { countBelow, type Leaf, readComment, type Reading } from '@tsdoc-kit/tsdoc/internal';
import { assertConfigured, type Module } from '@tsdoc-kit/workspace';

/** The ending of a file in each language that is checked. */
const ENDINGS = new Map([
  ['ts', '.ts'],
  ['typescript', '.ts'],
  ['tsx', '.tsx'],
  ['mts', '.mts'],
  ['cts', '.cts'],
]);

/**
 * A text without this has no example, and need not be parsed. After a dot or before a dash it is part of a
 * name.
 */
const NAMES_LANGUAGE = new RegExp(`(?<![\\w.@/])(?:${[...ENDINGS.keys()].join('|')})(?![\\w-])`, 'i');
/** A word of an info string. One in quotes, as in `title="ignore"`, is a value. */
const INFO_WORD = /(?:[^\s,;:{}"']|"[^"]*"|'[^']*')+/g;

const READING_OPTIONS = { htmlBlocks: false, math: false, showsPrivateText: true };

/** A fence of TypeScript in a doc comment. */
export interface Example {
  file: Module;
  fileLines: Lines;
  /** That of a file in its language. */
  ending: string;
  /** Whether `ignore` follows the language. */
  isIgnored: boolean;
  /** Its lines, without the margin of the comment. */
  code: string;
  /** Where an offset into the code lies in the file. One past the code lies at its end. */
  offsetInFile(offset: number): number;
}

/** A comment cannot hold the end of another, and a decorator would pass for a tag. Every offset stays. */
function unescaped(code: string): string {
  return code.replaceAll('*\\/', '*/ ').replace(/(?<!\S)\\@/g, ' @');
}

function exampleAt(leaf: Leaf, { text }: Reading, file: Module, fileLines: Lines): Example | undefined {
  if (leaf.kind !== 'code' || leaf.form !== 'fenced' || leaf.content.length === 0) return undefined;
  const [language = '', ...words] = leaf.info.toLowerCase().match(INFO_WORD) ?? [];
  const ending = ENDINGS.get(language);
  if (!ending) return undefined;

  // A line of code is the end of its line in the comment. The first of those opens the fence.
  const ends = leaf.content.map((_, index) => text.inSource(leaf.lines[index + 1]).end);
  const code = unescaped(leaf.content.join('\n'));
  let end = -1;
  const codeEnds = leaf.content.map(({ length }) => (end += length + 1));
  function offsetInFile(offset: number): number {
    const line = countBelow(codeEnds, offset);
    return line < ends.length ? ends[line] - (codeEnds[line] - offset) : ends[line - 1];
  }
  return { file, fileLines, ending, isIgnored: words.includes('ignore'), code, offsetInFile };
}

/**
 * The examples of a file, in order.
 *
 * @throws `Unreadable`, if it may have some but cannot be read or parsed.
 */
export function examplesIn(file: Module): Example[] {
  const { text } = file.modules.files.read(file.path);
  if (!text.includes('/**') || !NAMES_LANGUAGE.test(text)) return [];
  const { source } = file;
  assertConfigured(source);
  return commentsOf(source)
    .filter(({ token }) => NAMES_LANGUAGE.test(token.value))
    .flatMap(({ lenient }) => readComment(lenient.docComment, READING_OPTIONS))
    .flatMap((reading) =>
      reading.leaves.flatMap((leaf) => exampleAt(leaf, reading, file, linesOf(source)) ?? []),
    );
}
