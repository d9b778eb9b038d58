import { partitionPoint } from '@tsdoc-kit/tsdoc/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { slotOf, treeOf } from './tree.js';

type Node = TSESTree.Node;

/** Where a node starts as a reader sees it. Parsers leave some decorators out of the range. */
export function startOf(node: Node): number {
  const { decorators } = (('declaration' in node && node.declaration) || node) as { decorators?: Node[] };
  return decorators?.length ? Math.min(node.range[0], decorators[0].range[0]) : node.range[0];
}

/**
 * The outermost node that starts at an offset, or the declaration whose decorators end just before it.
 * It is found by descent with binary search, so the rest of the file is never visited.
 */
export function nodeStartingAt(sourceCode: TSESLint.SourceCode, offset: number): Node | undefined {
  let node: Node = treeOf(sourceCode).program;
  for (;;) {
    if (followsDecorators(sourceCode, node, offset)) return node;
    const child = childAt(sourceCode, node, offset);
    if (!child || startOf(child) === offset) return child;
    node = child;
  }
}

/** The offset of the first token after the decorators of a node, if it has any. */
export function startAfterDecorators(sourceCode: TSESLint.SourceCode, node: Node): number | undefined {
  const { decorators } = (('declaration' in node && node.declaration) || node) as { decorators?: Node[] };
  return decorators?.length
    ? sourceCode.getTokenAfter(decorators[decorators.length - 1])?.range[0]
    : undefined;
}

function followsDecorators(sourceCode: TSESLint.SourceCode, node: Node, offset: number): boolean {
  return startAfterDecorators(sourceCode, node) === offset;
}

function childAt(sourceCode: TSESLint.SourceCode, node: Node, offset: number): Node | undefined {
  for (const key of treeOf(sourceCode).keys[node.type] ?? []) {
    const slot = slotOf(node, key);
    const child = Array.isArray(slot) ? firstEndingAfter(slot, offset) : slot;
    if (child && offset < child.range[1] && startOf(child) <= offset) return child;
  }
  return undefined;
}

function firstEndingAfter(nodes: (Node | null)[], offset: number): Node | undefined {
  // An array literal or pattern may have holes.
  const nodeFrom = (index: number): Node | undefined => {
    while (nodes[index] === null) index++;
    return nodes[index] ?? undefined;
  };
  return nodeFrom(partitionPoint(nodes, (_, index) => (nodeFrom(index)?.range[1] ?? Infinity) <= offset));
}

/** The innermost node that holds an offset. */
export function nodeAround(sourceCode: TSESLint.SourceCode, offset: number): Node {
  let node: Node = treeOf(sourceCode).program;
  for (let child; (child = childAt(sourceCode, node, offset));) node = child;
  return node;
}
