import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import { declarationIn, isSignatureOnly, nameOf } from './signature.js';

type Node = TSESTree.Node;

const groupsIn = memoize(groupOverloads);

/** All overloads of a function or method in source order, ending with the implementation if there is one. */
export function overloadsOf(declaration: Node): Node[] {
  const parent = declaration.parent?.type.startsWith('Export')
    ? declaration.parent.parent
    : declaration.parent;
  return (parent && groupsIn(parent).get(declaration)) ?? [declaration];
}

function groupOverloads(parent: Node): Map<Node, Node[]> {
  const siblings = 'members' in parent ? parent.members : 'body' in parent ? parent.body : undefined;
  const groupsByKey = new Map<string, Node[]>();
  const groups = new Map<Node, Node[]>();
  for (const sibling of Array.isArray(siblings) ? siblings : []) {
    const declaration = declarationIn(sibling);
    const key = overloadKey(declaration);
    if (key === undefined) continue;
    let group = groupsByKey.get(key);
    if (!group || !isSignatureOnly(group[group.length - 1])) groupsByKey.set(key, (group = []));
    group.push(declaration);
    groups.set(declaration, group);
  }
  return groups;
}

function overloadKey(node: Node): string | undefined {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return nameOf(node) ?? 'default';
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature':
      return `${node.static} ${node.kind} ${nameOf(node) ?? dottedName(node.key) ?? node.range[0]}`;
    default:
      return undefined;
  }
}

/** The text of a name such as `Symbol.iterator` or `Gears.Cog`. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const [left, right] =
    node.type === 'TSQualifiedName'
      ? [node.left, node.right]
      : node.type === 'MemberExpression' && !node.computed
        ? [node.object, node.property]
        : [];
  const start = left && dottedName(left);
  return start && right ? `${start}.${right.name}` : undefined;
}
