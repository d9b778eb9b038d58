// What the comments within an example say about its lines.
import { type Comment, groupBy, linesOf, memoize, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { isPlainStatement } from './nodes.js';

/** What opens a comment that gives the result of the code before it. */
export const ARROW = /^\s*=>/;
/** What stands for something that is left out. */
export const ELLIPSIS = /\.\.\.|…/;
const POINTS_UP = /^\s*(?:=>|->|\^|~)/;

const MOST_LINES_ABOVE = 3;

const NAMES_ERROR = String.raw`(?:(?:type(?:script)?|ts|compiler?|compile-time|compilation|runtime|syntax)[ -]?)?errors?\b`;
const SAYS_ERROR = new RegExp(
  [
    String.raw`^[^\p{L}@]*(?:${NAMES_ERROR}(?! (?:handl|is|are|messag))|\w+error\b|ts\(?\d{4}|(?:throws?|rejects|invalid|fails?|wrong|bad|incorrect|not ok)\b)`,
    String.raw`\b(?:is|be|gives?|causes?|raises?|produces?|shows?|gets?|results? in|expect) (?:an? )?${NAMES_ERROR}`,
    String.raw`\b(?:will|would|should|this) (?:throw|fail|error|reject)|(?:not|n't) (?:compile|type-?check|allowed|assignable|valid)`,
    String.raw`(?<!no )\b(?:type|typescript|ts|compiler?|compile-time) error|~{3}|[❌✗✘🚫⛔💥]`,
  ].join('|'),
  'iu',
);

/** The comments of an example, by the line that each starts on. */
const commentsByLine = memoize((source: SourceFile) =>
  groupBy(source.comments, ({ pos }) => linesOf(source).lineAt(pos)),
);

/** The comment that a line consists of, if it has no code. */
export function commentAloneOn(source: SourceFile, line: number): Comment | undefined {
  const [comment] = commentsByLine(source).get(line) ?? [];
  return comment && /^\s*\/[/*]/.test(linesOf(source).textOf(line)) ? comment : undefined;
}

/**
 * The comment directly below a line, if it speaks of that line: it points up, or no code follows it directly.
 */
export function commentBelow(source: SourceFile, line: number): Comment | undefined {
  const comment = commentAloneOn(source, line + 1);
  if (!comment || POINTS_UP.test(comment.value)) return comment;
  let next = line + 2;
  while (commentAloneOn(source, next)) next++;
  return /^\s*(?:$|[)}]|export \{\};$)/.test(linesOf(source).textOf(next)) ? comment : undefined;
}

/** The comments on the lines directly above one, back to any that speaks of earlier code. */
function commentsAbove(source: SourceFile, line: number): Comment[] {
  const above: Comment[] = [];
  for (
    let comment;
    above.length < MOST_LINES_ABOVE && (comment = commentAloneOn(source, --line));
    above.push(comment)
  )
    if (POINTS_UP.test(comment.value)) return [];
  return above;
}

/** Whether a comment on, above or below some lines says that they are an error. */
export function isCalledError(source: SourceFile, first: number, last = first): boolean {
  return [
    ...commentsAbove(source, first),
    ...[first, last].flatMap((line) => commentsByLine(source).get(line) ?? []),
    commentBelow(source, last),
  ].some((comment) => comment && SAYS_ERROR.test(comment.value));
}

/** The same for a statement. The comment on a whole function or class says nothing of its lines. */
export function isStatementCalledError(source: SourceFile, statement: TSESTree.Node): boolean {
  const [first, last] = statement.range.map((offset) => linesOf(source).lineAt(offset));
  return isPlainStatement(statement) && isCalledError(source, first, last);
}

/** Tells whether twoslash's `@errors` or `@noErrors` expects an error with a code. */
export function twoslashTestOf({ comments }: SourceFile): (code: number) => boolean {
  const lists = comments.flatMap(
    ({ value }) => /^ @(?:errors:|noErrors\b:?)(.*)/.exec(value)?.[1].trim() ?? [],
  );
  const expected = new Set(lists.flatMap((list) => list.split(/[\s,]+/)));
  return (code) => expected.has('') || expected.has('true') || expected.has(String(code));
}
