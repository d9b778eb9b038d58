import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceFile } from '../source/SourceFile.js';
import { isImport, lookUp } from './bindings.js';

type Node = TSESTree.Node;

const IN_PATTERN = /^(?:Identifier|Property|RestElement|\w+Pattern)$/;

/** The declarations of the file that a name in an export list or after `export default` stands for. */
export function localDeclarations(file: SourceFile, identifier: TSESTree.Identifier): Node[] {
  const declarations = lookUp(file, identifier.name, identifier) ?? [];
  return declarations.filter((node) => !isImport(node));
}

/** For a name in a destructuring pattern, the variable or the function that has the pattern. */
export function aroundPattern(node: Node): Node {
  while (IN_PATTERN.test(node.type)) node = node.parent!;
  return node;
}

/** Whether a node is a part of the pattern of a variable, whose comment may stand further out. */
export function isInVariablePattern(node: Node): boolean {
  const around = aroundPattern(node);
  return around !== node && around.type === 'VariableDeclarator' && node.range[1] <= around.id.range[1];
}

/**
 * The declarations that a comment on a node speaks of: those that the node exports by name, or else the node.
 */
export function throughExport(file: SourceFile, node: Node): Node[] {
  const name = exportedName(node);
  return name?.type === 'Identifier' ? localDeclarations(file, name).map(aroundPattern) : [node];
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
