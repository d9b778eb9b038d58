import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocBlock, DocComment, DocNode } from '../nodes/index.js';

/** The kinds that hold nothing but excerpts. Asking for their children would make those, and keep them. */
const LEAVES: ReadonlySet<string> = new Set([
  DocNodeKind.BlockTag,
  DocNodeKind.CodeSpan,
  DocNodeKind.ErrorText,
  DocNodeKind.EscapedText,
  DocNodeKind.FencedCode,
  DocNodeKind.HtmlAttribute,
  DocNodeKind.HtmlEndTag,
  DocNodeKind.InlineTag,
  DocNodeKind.MemberIdentifier,
  DocNodeKind.MemberSelector,
  DocNodeKind.PlainText,
  DocNodeKind.SoftBreak,
]);

/** The blocks that a later one with the same tag pushed out of their slot, which `getChildNodes` leaves out. */
export function repeatsOf(comment: DocComment): DocBlock[] {
  const listed = new Set([...comment.getChildNodes(), ...comment.params, ...comment.typeParams]);
  return comment.blocks.filter((block) => !listed.has(block));
}

/** A node's children, with a comment's repeats after its summary. */
export function allChildrenOf(node: DocNode): ReadonlyArray<DocNode> {
  const children = node.getChildNodes();
  if (node.kind !== DocNodeKind.Comment) return children;
  return [children[0], ...repeatsOf(node as DocComment), ...children.slice(1)];
}

/** The same, excerpts aside. */
export function contentOf(node: DocNode): ReadonlyArray<DocNode> {
  if (LEAVES.has(node.kind)) return [];
  return allChildrenOf(node).filter(({ kind }) => kind !== DocNodeKind.Excerpt);
}
