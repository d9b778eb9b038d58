// What the tree of an example is asked.
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceCode } from '@tsdoc-kit/workspace';

type Node = TSESTree.Node;

/** Every node, apart from those within one that `enters` refuses. */
function nodesOf({ ast, visitorKeys }: SourceCode, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes: Node[] = [...ast.body];
  for (const node of nodes) {
    if (!enters(node)) continue;
    const slots = node as unknown as Record<string, Node | Node[] | null>;
    for (const child of visitorKeys[node.type].flatMap((key) => slots[key] ?? []))
      if (child) nodes.push(child);
  }
  return nodes;
}

function isMemberName(node: Node): boolean {
  const { computed, key, property } = node.parent as { computed?: boolean; key?: Node; property?: Node };
  return !computed && (node === key || node === property);
}

/** The names of variables and types, wherever they are used or declared. */
export function namesIn(sourceCode: SourceCode): string[] {
  return nodesOf(sourceCode).flatMap((node) =>
    (node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isMemberName(node) ? node.name : [],
  );
}

/** The strings, among which is the specifier of every kind of import and augmentation. */
export function stringsIn(sourceCode: SourceCode): string[] {
  return nodesOf(sourceCode).flatMap((node) =>
    node.type === 'Literal' && typeof node.value === 'string' ? node.value : [],
  );
}

/** The names of the classes that extend something. */
export function subclassesIn(sourceCode: SourceCode): string[] {
  return nodesOf(sourceCode).flatMap((node) =>
    'superClass' in node && node.superClass && node.id ? node.id.name : [],
  );
}

/** The offset of each `return` that has a value, and no function around it. */
export function looseReturnsIn(sourceCode: SourceCode): number[] {
  return nodesOf(sourceCode, ({ type }) => !type.includes('Function')).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument ? node.range[0] : [],
  );
}
