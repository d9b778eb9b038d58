// What a reader is shown for the nodes that Markdown and plain text treat alike.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { decoded } from '../markdown/entities.js';
import type { AnyDocNode, DocLinkTag, DocNode } from '../nodes/index.js';
import { unescaped } from '../text/backslashes.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';

/** Whether a node keeps the spacing at its ends, so that a caller can put the pieces of a line together. */
export function isPieceOfLine({ kind }: DocNode): boolean {
  return kind === DocNodeKind.PlainText || kind === DocNodeKind.SoftBreak;
}

/** Code without the backslash that kept a star and a slash from closing the comment. */
export function shownCode(code: string): string {
  return code.replaceAll('*\\/', '*/');
}

/** Text on one line, with single spaces. */
export function oneLine(text: string): string {
  return text.replace(/\s\s+|[^\S ]/g, ' ').trim();
}

/** What shows of a tag such as `{@code x}`, of a code span that was built, or of a part of a tag. */
export function shownFor(node: AnyDocNode): { text: string; isCode: boolean } {
  if (node.kind !== DocNodeKind.InlineTag)
    return { text: node.kind === DocNodeKind.CodeSpan ? node.code : inlineAsTsdoc(node), isCode: true };
  const text = oneLine(unescaped(node.tagContent)) || node.tagName;
  return { text, isCode: node.tagNameWithUpperCase === '@CODE' };
}

/** A link's text, in pieces that are prose, with its escapes and entities, and code in turn. */
export function labelPiecesOf({ linkText }: DocLinkTag): string[] {
  const label = oneLine(linkText ?? '');
  return label ? label.split(/(?<!\\)`([^`]+)`/) : [];
}

/** What shows of a link's text, or else its destination. */
export function labelOf(link: DocLinkTag): string {
  const pieces = labelPiecesOf(link);
  if (pieces.length === 0) return oneLine(link.urlDestination ?? link.codeDestination?.emitAsTsdoc() ?? '');
  return pieces.map((piece, index) => (index % 2 ? shownCode(piece) : decoded(piece))).join('');
}
