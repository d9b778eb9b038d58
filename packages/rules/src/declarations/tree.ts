// The rules read one shape of tree: that of typescript-eslint 8, which oxc and ESLint's own parser share.
// Any other is copied into that shape here. The parser's tree belongs to all plugins, and is never changed.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import { type ForeignNode, keysOfRespelt, respell } from './respell.js';

type Node = TSESTree.Node;
type VisitorKeys = TSESLint.SourceCode['visitorKeys'];

/** The syntax tree of a file. */
export interface Tree {
  program: TSESTree.Program;
  /** For each type of node, the properties that hold its children. */
  keys: VisitorKeys;
}

const originals = new WeakMap<object, Node>();

/** The tree of a file, in the shape that the rules read. */
export const treeOf = memoize(({ ast, visitorKeys }: TSESLint.SourceCode): Tree => {
  // `import("…")` was the last node to get today's shape. `TypeParameter` is Flow's.
  const isCurrent = visitorKeys.TSImportType?.includes('source') ?? true;
  if (isCurrent && !visitorKeys.TypeParameter && !visitorKeys.SvelteScriptElement)
    return { program: ast, keys: visitorKeys };
  const keys = keysOfRespelt(visitorKeys);
  return { program: copyOf(ast, keys), keys };
});

/** The node that the parser made, by which its services know it. */
export function originalOf(node: Node): Node {
  return originals.get(node) ?? node;
}

function copyOf(program: TSESTree.Program, keys: VisitorKeys): TSESTree.Program {
  const copies: ForeignNode[] = [];
  const copy = (node: unknown, parent?: ForeignNode): unknown => {
    if (Array.isArray(node)) return node.map((item) => copy(item, parent));
    if (!node || typeof node !== 'object') return node;
    const result = respell(node as ForeignNode, parent);
    originals.set(result, node as Node);
    copies.push(result);
    return result;
  };
  const root = copy(program) as TSESTree.Program;
  for (const node of copies) {
    for (const key of keys[node.type] ?? []) if (node[key]) node[key] = copy(node[key], node);
  }
  return root;
}

/** What a property that holds children holds. */
export function slotOf(node: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}

/** The nodes directly below a node. */
export function childrenOf(sourceCode: TSESLint.SourceCode, node: Node): Node[] {
  const children: Node[] = [];
  for (const key of treeOf(sourceCode).keys[node.type] ?? []) {
    const slot = slotOf(node, key);
    for (const child of Array.isArray(slot) ? slot : [slot]) if (child) children.push(child);
  }
  return children;
}

/**
 * A node and all below it, in no fixed order. Where `enters` is false for a node, its children are left out.
 */
export function* nodesFrom(
  sourceCode: TSESLint.SourceCode,
  root: Node,
  enters: (node: Node) => boolean,
): Generator<Node> {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    yield node;
    if (enters(node)) for (const child of childrenOf(sourceCode, node)) pending.push(child);
  }
}
