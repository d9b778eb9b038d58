import { partitionPoint } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceFile } from '../source/SourceFile.js';
import { tokenAfter } from '../source/tokens.js';
import { slotOf } from './tree.js';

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
export function nodeStartingAt(file: SourceFile, offset: number): Node | undefined {
  let node: Node = file.tree.program;
  for (;;) {
    if (followsDecorators(file, node, offset)) return node;
    const child = childAt(file, node, offset);
    if (!child || startOf(child) === offset) return child;
    node = child;
  }
}

/** The offset of the first token after the decorators of a node, if it has any. */
export function startAfterDecorators(file: SourceFile, node: Node): number | undefined {
  const { decorators } = (('declaration' in node && node.declaration) || node) as { decorators?: Node[] };
  if (!decorators?.length) return undefined;
  let next = tokenAfter(file, decorators[decorators.length - 1].range[1]);
  while (next && next.type !== 'Code') next = tokenAfter(file, next.end);
  return next?.pos;
}

function followsDecorators(file: SourceFile, node: Node, offset: number): boolean {
  return startAfterDecorators(file, node) === offset;
}

function childAt(file: SourceFile, node: Node, offset: number): Node | undefined {
  for (const key of file.tree.keys[node.type] ?? []) {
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
export function nodeAround(file: SourceFile, offset: number): Node {
  let node: Node = file.tree.program;
  for (let child; (child = childAt(file, node, offset));) node = child;
  return node;
}
