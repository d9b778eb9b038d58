import type { TSESLint } from '@typescript-eslint/utils';
import type { Span } from '../comments.js';
import type { CommentText } from '../reading/CommentText.js';
import { indentationAt } from '../reading/fileLines.js';

/** Text that takes the place of a span. */
export interface Edit extends Span {
  text: string;
}

/** Edits that belong together, and are made all at once or not at all. */
export interface Change {
  edits: Edit[];
  /** Set where the author's intention is uncertain: what to call the change, which is then only suggested. */
  suggestion?: string;
  /** Takes the place of the parser's message, where that cannot know what to write. */
  explanation?: string;
}

/** A change that writes in strict TSDoc what the lenient tree says. */
export interface Repair extends Change {
  /** Where the parser's messages lie that it clears. */
  covers: Span[];
}

const LINE_END = /[\n\r\u2028\u2029]/;

/** An edit that adds text. */
export function insert(offset: number, text: string): Edit {
  return { pos: offset, end: offset, text };
}

/** An edit that replaces text or, given none, removes it. */
export function replace({ pos, end }: Span, text = ''): Edit {
  return { pos, end, text };
}

/** The edits that put a span between two delimiters. */
export function surround({ pos, end }: Span, before: string, after = before): Edit[] {
  return [insert(pos, before), insert(end, after)];
}

/** The text of a span after some edits within it, which are in order. */
export function edited(source: string, { pos, end }: Span, edits: readonly Edit[]): string {
  let result = '';
  for (const edit of edits) {
    result += source.slice(pos, edit.pos) + edit.text;
    pos = edit.end;
  }
  return result + source.slice(pos, end);
}

/** The part of an edit that changes something, if any does. */
export function narrowed(source: string, { pos, end, text }: Edit): Edit | undefined {
  let [first, last] = [0, text.length];
  for (; pos < end && first < last && source[pos] === text[first]; first++) pos++;
  for (; pos < end && first < last && source[end - 1] === text[last - 1]; last--) end--;
  return pos === end && first === last ? undefined : { pos, end, text: text.slice(first, last) };
}

/** Joins edits into one fix. Every fix passes here, and none comes out that could change the code. */
export function toFix({ file, source, span }: CommentText, edits: readonly Edit[]): TSESLint.RuleFix | null {
  const sorted = edits.toSorted((a, b) => a.pos - b.pos || a.end - b.end);
  if (sorted.length === 0 || sorted.some(({ pos }, index) => pos < sorted[index - 1]?.end)) return null;
  const [pos, end] = [sorted[0].pos, sorted[sorted.length - 1].end];
  const [before, text] = [source.slice(pos, end), edited(source, { pos, end }, sorted)];

  const isInside = pos >= span.pos + '/**'.length && end <= span.end - '*/'.length;
  const closesComment = (source[pos - 1] + text + source[end]).includes('*/');
  // After code, a line end in a comment can end a statement.
  const movesCode =
    LINE_END.test(before) !== LINE_END.test(text) && indentationAt(source, span.pos) === undefined;
  if (!isInside || closesComment || movesCode || text === before) return null;
  const hasCarriageReturns = source !== file.sourceCode.text;
  return { range: [pos, end], text: hasCarriageReturns ? text.replaceAll('\n', '\r') : text };
}
