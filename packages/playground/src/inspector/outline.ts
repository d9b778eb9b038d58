import { DocNodeKind, walk, type AnyDocNode, type DocNode } from '@tsdoc-kit/tsdoc';

/** A node as a row of the tree view. */
export interface OutlineItem {
  readonly node: AnyDocNode;
  readonly parent: OutlineItem | undefined;
  readonly children: OutlineItem[];
  /** Its place among its parent's children. */
  readonly index: number;
  readonly depth: number;
  /** The indices on the way to it, which stay the same while the visitor types elsewhere. */
  readonly path: string;
}

/** The items of a tree with its excerpts, parents first. */
export function outlineOf(root: DocNode): OutlineItem[] {
  const items: OutlineItem[] = [];
  let parent: OutlineItem | undefined;
  walk(root, {
    Excerpt: () => undefined,
    enter(node: AnyDocNode) {
      const index = parent?.children.length ?? 0;
      const depth = parent ? parent.depth + 1 : 0;
      const item = { node, parent, children: [], index, depth, path: `${parent?.path ?? ''}/${index}` };
      parent?.children.push(item);
      items.push((parent = item));
    },
    leave: () => void (parent = parent?.parent),
  });
  return items;
}

/** A node's kind; for an excerpt, the part that it plays. */
export function kindOf(node: AnyDocNode): string {
  return node.kind === DocNodeKind.Excerpt ? node.excerptKind : node.kind;
}

/** The value that tells a node from others of its kind, or `''`. */
export function detailOf(node: AnyDocNode): string {
  switch (node.kind) {
    case DocNodeKind.Block:
      return node.blockTag.tagName;
    case DocNodeKind.ParamBlock:
      return `${node.blockTag.tagName} ${node.parameterName}`;
    case DocNodeKind.Comment:
    case DocNodeKind.ParamCollection:
    case DocNodeKind.Section:
    case DocNodeKind.Paragraph:
    case DocNodeKind.SoftBreak:
      return '';
    case DocNodeKind.FencedCode:
      return node.language;
    case DocNodeKind.Excerpt:
      return JSON.stringify(node.content.toString());
    default:
      return JSON.stringify(node.textRange?.toString() ?? '');
  }
}

/** The whole outline as indented lines. */
export function outlineAsText(root: DocNode): string {
  return outlineOf(root)
    .map(({ node, depth }) => `${'  '.repeat(depth)}${kindOf(node)} ${detailOf(node)}`.trimEnd())
    .join('\n');
}
