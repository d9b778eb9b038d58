import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

/** The declarations of the file that a name in an export list or after `export default` stands for. */
export function localDeclarations(sourceCode: TSESLint.SourceCode, identifier: TSESTree.Identifier): Node[] {
  for (let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(identifier); scope; scope = scope.upper) {
    const variable = scope.set.get(identifier.name);
    if (variable) return variable.defs.flatMap(({ node, type }) => (type === 'ImportBinding' ? [] : node));
  }
  return [];
}

/** The declarations that a comment on a node speaks of: those that the node exports by name, or else the node. */
export function throughExport(sourceCode: TSESLint.SourceCode, node: Node): Node[] {
  const name = exportedName(node);
  return name?.type === 'Identifier' ? localDeclarations(sourceCode, name) : [node];
}

function exportedName(node: Node): Node | undefined {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.specifiers.length === 1 ? exportedName(node.specifiers[0]) : undefined;
    case 'ExportSpecifier':
      return node.parent.source ? undefined : node.local;
    case 'TSExportAssignment':
      return node.expression;
    default:
      return node.parent?.type === 'ExportDefaultDeclaration' ? node : undefined;
  }
}
