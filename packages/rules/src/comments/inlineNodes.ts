import { type AnyDocNode, type DocComment, DocNodeKind, type DocSection } from '@tsdoc-kit/tsdoc';

/** The nodes of one kind in the paragraphs of a comment, in order. The lint benchmark finds `walk` slower. */
export function inlineNodesOf<Kind extends AnyDocNode['kind']>(
  comment: DocComment,
  kind: Kind,
): Extract<AnyDocNode, { kind: Kind }>[] {
  const found: AnyDocNode[] = [];
  const collect = (section: DocSection): void => {
    for (const child of section.nodes as readonly AnyDocNode[]) {
      if (child.kind !== DocNodeKind.Paragraph) continue;
      for (const node of child.nodes as readonly AnyDocNode[]) if (node.kind === kind) found.push(node);
    }
  };
  collect(comment.summarySection);
  for (const block of comment.blocks) collect(block.content);
  return found as Extract<AnyDocNode, { kind: Kind }>[];
}
