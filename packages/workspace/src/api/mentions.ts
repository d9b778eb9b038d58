// The statements that export a name without declaring it.
import { groupBy, isImport, lookUp, memoize, mentionsAt, nameOf, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { exportsOf } from '../modules/outline.js';

type Node = TSESTree.Node;

/** A file, or the body of a namespace. */
export type Block = TSESTree.Program | TSESTree.TSModuleBlock;

const exportNodesIn = memoize(({ body }: TSESTree.Program) =>
  groupBy(
    body.flatMap((statement) => exportsOf(statement, (local) => ({ local }))),
    ([name]) => name,
  ),
);

/** The export lists and other statements that pass a name on, where a comment may speak of it. */
export function mentionsOf(file: SourceFile, name: string): Node[] {
  return (exportNodesIn(file.tree.program).get(name) ?? []).flatMap(([, , node]): Node[] => {
    if (node.type === 'ExportSpecifier') return mentionsAt(node);
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : undefined;
    // The comment before `export const a, b` serves both. Any other declaration answers for itself.
    const isOwn =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations.length === 1 : !!declaration;
    return isOwn || !/^(?:Export|TSExport)/.test(node.type) ? [] : [node];
  });
}

/**
 * What a namespace exports without declaring it: each name, what it stands for, and the places for a comment.
 */
export function* passedOnBy(file: SourceFile, block: Block): Generator<[string, Node, Node[]]> {
  for (const statement of block.body) {
    if (statement.type !== 'ExportNamedDeclaration' || statement.source) continue;
    const { declaration, specifiers } = statement;
    if (declaration?.type === 'TSImportEqualsDeclaration')
      yield [declaration.id.name, declaration.moduleReference, [declaration]];
    for (const specifier of specifiers) {
      if (lookUp(file, nameOf(specifier.local)!, specifier)?.every(isImport))
        yield [nameOf(specifier.exported)!, specifier.local, mentionsAt(specifier)];
    }
  }
}
