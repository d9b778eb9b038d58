import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocNode } from '../nodes/index.js';

/** Whether a node is a line end, mere spacing, or a paragraph of those. */
export function isBlank(docNode: DocNode): boolean {
  const node = docNode as AnyDocNode;
  if (node.kind === DocNodeKind.Paragraph) return node.nodes.every(isBlank);
  return node.kind === DocNodeKind.PlainText ? !node.text.trim() : node.kind === DocNodeKind.SoftBreak;
}
