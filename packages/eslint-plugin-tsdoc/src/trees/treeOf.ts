// The rules read one shape of tree: that of typescript-eslint 8, which oxc and ESLint's own parser share.
// Any other is copied into that shape here. The parser's tree belongs to all plugins, and is never changed.
import type { Tree } from '@tsdoc-kit/rules';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { type ForeignNode, keysOfRespelt, respell } from './respell.js';

type Node = TSESTree.Node;
type VisitorKeys = TSESLint.SourceCode['visitorKeys'];

const originals = new WeakMap<object, Node>();

/** The tree of a file, in the shape that the rules read. */
export function treeOf({ ast, visitorKeys }: TSESLint.SourceCode): Tree {
  // `import("…")` was the last node to get today's shape. `TypeParameter` is Flow's.
  const isCurrent = visitorKeys.TSImportType?.includes('source') ?? true;
  if (isCurrent && !visitorKeys.TypeParameter && !visitorKeys.SvelteScriptElement)
    return { program: ast, keys: visitorKeys };
  const keys = keysOfRespelt(visitorKeys);
  return { program: copyOf(ast, keys), keys };
}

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
