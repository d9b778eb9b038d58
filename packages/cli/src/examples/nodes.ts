// What the tree of an example is asked.
import { nodesFrom, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

/** Every node, apart from those within one that `enters` refuses, in the order of the code. */
function nodesOf(source: SourceFile, enters: (node: Node) => boolean = () => true): Node[] {
  return [...nodesFrom(source, source.tree.program, enters)].sort((a, b) => a.range[0] - b.range[0]);
}

function isMemberName(node: Node): boolean {
  const { computed, key, property } = node.parent as { computed?: boolean; key?: Node; property?: Node };
  return !computed && (node === key || node === property);
}

/** The names of variables and types, wherever they are used or declared. */
export function namesIn(source: SourceFile): string[] {
  return nodesOf(source).flatMap((node) =>
    (node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isMemberName(node) ? node.name : [],
  );
}

/** The strings, among which is the specifier of every kind of import and augmentation. */
export function stringsIn(source: SourceFile): string[] {
  return nodesOf(source).flatMap((node) =>
    node.type === 'Literal' && typeof node.value === 'string' ? node.value : [],
  );
}

/** The names of the classes that extend something. */
export function subclassesIn(source: SourceFile): string[] {
  return nodesOf(source).flatMap((node) =>
    'superClass' in node && node.superClass && node.id ? node.id.name : [],
  );
}

/** The offset of each `return` that has a value, and no function around it. */
export function looseReturnsIn(source: SourceFile): number[] {
  return nodesOf(source, ({ type }) => !type.includes('Function')).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument ? node.range[0] : [],
  );
}
