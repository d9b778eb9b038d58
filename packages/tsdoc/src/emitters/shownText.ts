// What a reader is shown for the nodes that Markdown and plain text treat alike.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocInlineTag, DocLinkTag, DocNode } from '../nodes/index.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { unescaped } from './backslashes.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';

/** Whether a node keeps the spacing at its ends, so that a caller can put the pieces of a line together. */
export function isPieceOfLine({ kind }: DocNode): boolean {
  return kind === DocNodeKind.PlainText || kind === DocNodeKind.SoftBreak;
}

/** An inline node as its author wrote it or, if it was built, would write it. */
export function writtenText(node: DocNode): string {
  return node._source?.text(node._from, node._to) ?? inlineAsTsdoc(node);
}

/** Code without the backslash that kept a star and a slash from closing the comment. */
export function shownCode(code: string): string {
  return code.replaceAll('*\\/', '*/');
}

/** Text on one line, with single spaces. */
export function oneLine(text: string): string {
  return text.replace(/\s\s+|[^\S ]/g, ' ').trim();
}

/** Whether a node is a `{@label}`, which is there for tools and shows nothing. */
export function isLabel(docNode: DocNode): boolean {
  const node = docNode as AnyDocNode;
  return node.kind === DocNodeKind.InlineTag && meaningOf(node) === '@LABEL';
}

/** The content of a tag such as `{@code x}`. */
export function shownContent(tag: DocInlineTag): string {
  return isLabel(tag) ? '' : oneLine(unescaped(tag.tagContent)) || tag.tagName;
}

/** A link's text or else its destination, in pieces that are text and code in turn. */
export function labelOf({ linkText, urlDestination, codeDestination }: DocLinkTag): string[] {
  const label = oneLine(linkText ?? '');
  if (!label) return [oneLine(urlDestination ?? codeDestination?.emitAsTsdoc() ?? '')];
  return label.split(/(?<!\\)`([^`]+)`/).map((piece, index) => (index % 2 ? shownCode : unescaped)(piece));
}
