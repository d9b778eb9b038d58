import type { ParserMessage } from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments/findComments.js';
import type { SourceFile } from '../comments/SourceFile.js';

/** An edit that mends a problem. */
export interface Fix extends Span {
  readonly insert: string;
  /** What a suggestion would do. A fix without it is certain, and "Fix all" applies it. */
  readonly suggestion?: string;
}

/** Something wrong in one of the two editors. */
export interface Problem extends Span {
  /** The ESLint rule, or what else found it. */
  readonly rule: string;
  readonly messageId: string;
  readonly text: string;
  readonly severity: 'error' | 'warning';
  readonly fixes: readonly Fix[];
}

/** The rule that reports the parser's messages. */
export const SYNTAX_RULE = 'tsdoc/syntax';

/** A message of the parser or the loader as a problem. */
export function toProblem(rule: string, { messageId, unformattedText, textRange }: ParserMessage): Problem {
  const { pos: from, end: to } = textRange;
  return { rule, messageId, text: unformattedText, severity: 'error', from, to, fixes: [] };
}

/** The parser's messages, which stand in for {@link SYNTAX_RULE} while ESLint cannot run. */
export function parserProblems({ comments }: SourceFile): Problem[] {
  return comments.flatMap(({ context }) =>
    context.log.messages.map((message) => toProblem(SYNTAX_RULE, message)),
  );
}
