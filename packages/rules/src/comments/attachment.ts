import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { commentsOf, isDocComment, type SourceComment } from './SourceComment.js';
import type { FileContext } from '../engine/Rule.js';
import { nodeStartingAt, startAfterDecorators, startOf } from '../declarations/position.js';
import { declarationIn } from '../declarations/signature.js';

type Node = TSESTree.Node;

/** Tags with which a comment speaks of the file, or of something that it declares itself. */
const STANDS_ALONE =
  /@(?:(?:callback|typedef|overload|module|file|fileoverview|license)\b(?<=(?:^|\n)[ \t*]*@\w+)|(?<=[\s*]@)packageDocumentation\b)/i;

const commentsByFile = new WeakMap<object, Map<number, SourceComment>>();

/** Whether the text of a doc comment is about something other than the code after it. */
export function standsAlone(text: string): boolean {
  return STANDS_ALONE.test(text);
}

/** The three characters that open a comment, where what it lacks is reported. */
export function openerOf({ token }: SourceComment): Range {
  return { pos: token.range[0], end: token.range[0] + '/**'.length };
}

/** The code or the doc comment that follows a comment, past any ordinary comments. */
export function tokenBehind(
  { sourceCode }: FileContext,
  comment: TSESTree.Comment,
): TSESTree.Token | undefined {
  let next = sourceCode.getTokenAfter(comment, { includeComments: true });
  while ((next?.type === 'Line' || next?.type === 'Block') && !isDocComment(sourceCode.text, next))
    next = sourceCode.getTokenAfter(next, { includeComments: true });
  return next ?? undefined;
}

/**
 * Where the code that a comment describes starts. Of several doc comments in a row, editors read the last.
 */
function startOfSubject(context: FileContext, { token }: SourceComment): number | undefined {
  const next = tokenBehind(context, token);
  return !next || next.type === 'Block' || standsAlone(token.value) ? undefined : next.range[0];
}

/** The declaration that a comment describes, without any `export` around it. */
export function declarationBehind(context: FileContext, comment: SourceComment): Node | undefined {
  const start = startOfSubject(context, comment);
  const node = start === undefined ? undefined : nodeStartingAt(context.sourceCode, start);
  return node && declarationIn(node);
}

/** The doc comment of a declaration: before it, after its decorators, or before its `const` or `export`. */
export function commentOn(context: FileContext, declaration: Node): SourceComment | undefined {
  const comments = commentsByStart(context);
  for (let node = declaration; ; node = node.parent) {
    const comment =
      comments.get(startOf(node)) ?? comments.get(startAfterDecorators(context.sourceCode, node) ?? -1);
    if (comment || !node.parent || declarationIn(node.parent) !== declarationIn(node)) return comment;
  }
}

function commentsByStart(context: FileContext): Map<number, SourceComment> {
  const comments = commentsOf(context);
  let byStart = commentsByFile.get(comments);
  if (!byStart) {
    commentsByFile.set(comments, (byStart = new Map()));
    for (const comment of comments) {
      const start = startOfSubject(context, comment);
      if (start !== undefined) byStart.set(start, comment);
    }
  }
  return byStart;
}
