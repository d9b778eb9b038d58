// An example runs as the body of a function, where the syntax of modules is not allowed. What it imports comes
// from `child/environment.ts`.
import type { Edit, SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { nodesOf } from '../syntax/nodes.js';

type Node = TSESTree.Node;

function editOf(node: Node): Edit | [] {
  const [pos, end] = node.range;
  switch (node.type) {
    case 'ImportDeclaration':
      return { pos, end, text: node.specifiers.length === 0 ? `require(${node.source.raw});` : '' };
    case 'TSImportEqualsDeclaration':
    case 'ExportAllDeclaration':
      return { pos, end, text: '' };
    case 'ExportNamedDeclaration':
      return { pos, end: node.declaration?.range[0] ?? end, text: '' };
    case 'ExportDefaultDeclaration':
      return {
        pos,
        end: node.declaration.range[0],
        text: 'id' in node.declaration && node.declaration.id ? '' : '0, ',
      };
    case 'ImportExpression':
      return { pos, end: pos, text: '__' };
    case 'MetaProperty':
      return node.meta.name === 'import' ? { pos, end, text: '__meta' } : [];
    default:
      return [];
  }
}

/** What takes that syntax out of an example. */
export function moduleEditsOf(source: SourceFile): Edit[] {
  const added = source.tree.program.body.at(-1);
  return nodesOf(source)
    .filter(
      (node) => node !== added && (!node.type.endsWith('Declaration') || node.parent?.type === 'Program'),
    )
    .flatMap(editOf);
}
