import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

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
  let node: Node = sourceCode.ast;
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

/** The nodes directly below a node. */
export function childrenOf(sourceCode: TSESLint.SourceCode, node: Node): Node[] {
  const children: Node[] = [];
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const slot = slotOf(node, key);
    for (const child of Array.isArray(slot) ? slot : [slot]) if (child) children.push(child);
  }
  return children;
}

function slotOf(node: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}

function childAt(sourceCode: TSESLint.SourceCode, node: Node, offset: number): Node | undefined {
  for (const key of sourceCode.visitorKeys[node.type] ?? []) {
    const slot = slotOf(node, key);
    const child = Array.isArray(slot) ? firstEndingAfter(slot, offset) : slot;
    if (child && offset < child.range[1] && startOf(child) <= offset) return child;
  }
  return undefined;
}

function firstEndingAfter(nodes: (Node | null)[], offset: number): Node | undefined {
  let found: Node | undefined;
  for (let low = 0, high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    // An array literal or pattern may have holes.
    let index = middle;
    while (index < high && !nodes[index]) index++;
    const node = index < high ? nodes[index] : null;
    if (node && node.range[1] <= offset) {
      low = index + 1;
    } else {
      found = node ?? found;
      high = middle;
    }
  }
  return found;
}

/** The innermost node that holds an offset. */
export function nodeAround(sourceCode: TSESLint.SourceCode, offset: number): Node {
  let node: Node = sourceCode.ast;
  for (let child; (child = childAt(sourceCode, node, offset));) node = child;
  return node;
}
