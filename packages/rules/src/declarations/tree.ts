import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceFile } from '../source/SourceFile.js';

type Node = TSESTree.Node;

/** Where a node stands. */
export function rangeOfNode({ range }: Node): Range {
  return { pos: range[0], end: range[1] };
}

/** What a property that holds children holds. */
export function slotOf(node: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}

/** The nodes directly below a node. */
export function childrenOf(file: SourceFile, node: Node): Node[] {
  const children: Node[] = [];
  for (const key of file.tree.keys[node.type] ?? []) {
    const slot = slotOf(node, key);
    for (const child of Array.isArray(slot) ? slot : [slot]) if (child) children.push(child);
  }
  return children;
}

/**
 * A node and all below it, in no fixed order. Where `enters` is false for a node, its children are left out.
 */
export function* nodesFrom(file: SourceFile, root: Node, enters: (node: Node) => boolean): Generator<Node> {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    yield node;
    if (enters(node)) for (const child of childrenOf(file, node)) pending.push(child);
  }
}
