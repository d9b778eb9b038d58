import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocComment, DocNode } from '../nodes/index.js';

/** A node's children, with a comment's repeated blocks, which `getChildNodes` leaves out, after its summary. */
export function allChildrenOf(node: DocNode): ReadonlyArray<DocNode> {
  const children = node.getChildNodes();
  if (node.kind !== DocNodeKind.Comment) return children;
  const listed = new Set(children);
  const repeats = (node as DocComment).blocks.filter(
    (block) => block.kind !== DocNodeKind.ParamBlock && !listed.has(block),
  );
  return repeats.length === 0 ? children : [children[0], ...repeats, ...children.slice(1)];
}

/** The same, excerpts aside. */
export function contentOf(node: DocNode): DocNode[] {
  return allChildrenOf(node).filter(({ kind }) => kind !== DocNodeKind.Excerpt);
}
