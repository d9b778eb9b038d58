// Rules ask only what stands right beside a comment or a node, so the answers come from the text, and no host needs
// a list of tokens.
import { indexAfter, matchAt, type Range } from '@tsdoc-kit/tsdoc/internal';
import { linesOf } from './Lines.js';
import type { Comment, SourceFile } from './SourceFile.js';

/** A comment, or a word, a string or a character of the code. */
export type Token = Comment | (Range & { readonly type: 'Code' });

const SPACING = /\s*/y;
const WORD_OR_STRING = /#?[\p{ID_Continue}$]+|(["'])(?:(?!\1)[^\\\n]|\\.){0,1000}\1/uy;

/** The comment that holds an offset, or else the code that starts there. */
export function tokenAt({ comments, text }: SourceFile, pos: number): Token {
  const comment = comments[indexAfter(comments, pos)];
  if (comment?.pos <= pos) return comment;
  return { type: 'Code', pos, end: pos + (matchAt(WORD_OR_STRING, text, pos)?.[0].length ?? 1) };
}

/** The first token from an offset on. */
export function tokenAfter(file: SourceFile, offset: number): Token | undefined {
  const pos = offset + matchAt(SPACING, file.text, offset)![0].length;
  return pos < file.text.length ? tokenAt(file, pos) : undefined;
}

/** The comment, or else the last character of the code, that comes before an offset. */
export function tokenBefore(file: SourceFile, offset: number): Token | undefined {
  let last = offset - 1;
  while (last >= 0 && /\s/.test(file.text[last])) last--;
  const token = last < 0 ? undefined : tokenAt(file, last);
  return token?.type === 'Code' ? { ...token, end: last + 1 } : token;
}

/** How many lines further down one token starts than an earlier one ends. */
export function lineEndsBetween(file: SourceFile, earlier: Range, later: Range): number {
  const lines = linesOf(file);
  return lines.lineAt(later.pos) - lines.lineAt(earlier.end);
}

/** Whether a token is a doc comment. */
export function isDocComment(token: Token | undefined): boolean {
  return token?.type === 'Block' && token.value.startsWith('*');
}
