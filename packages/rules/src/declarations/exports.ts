import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../collections/groupBy.js';
import { memoize } from '../collections/memoize.js';
import { isDeclarationFile } from '../source/language.js';
import type { SourceFile } from '../source/SourceFile.js';
import { tokenAt } from '../source/tokens.js';
import { bindingsOfStatement } from './bindings.js';
import { commonJsExports } from './commonJs.js';
import { localDeclarations } from './exportLists.js';
import { isDeclaration, memberKey } from './members.js';
import { dottedName } from './overloads.js';
import { nameOf } from './signature.js';
import { rangeOfNode } from './tree.js';

type Node = TSESTree.Node;

/** One declaration that a file or a namespace exports. */
export interface Export {
  /** The name that it is declared under. Overloads and merged declarations share one. */
  name: string;
  /** For a name in a destructuring pattern, that name. */
  declaration: Node;
  /** The other places where its comment may stand: an export list, or an `export default name`. */
  mentions: Node[];
}

const IS_DECLARATION =
  /^(?:(?:Class|Function|Variable|TS(?:Enum|Interface|Module|TypeAlias))Declaration|TSDeclareFunction)$/;

/**
 * Where the comment for an entry of an export list may stand: on it, and on the list if that has no other.
 */
export function mentionsAt(node: TSESTree.ExportSpecifier): Node[] {
  return node.parent.specifiers.length === 1 ? [node, node.parent] : [node];
}

/**
 * The declarations that the file, or the body of a namespace, exports. What is only passed on is left out.
 */
export function exportedDeclarations(
  file: SourceFile,
  block: TSESTree.Program | TSESTree.TSModuleBlock = file.tree.program,
  exportsAll = exportsImplicitly(file, block),
): Export[] {
  const exports = new Map<Node, Export>();
  const add = (declaration: Node, name: string, mentions: Node[] = []): void => {
    const known = exports.get(declaration);
    if (known) known.mentions.push(...mentions);
    else exports.set(declaration, { name, declaration, mentions: [...mentions] });
  };
  const addStatement = (statement: Node): void => {
    if (statement.type === 'TSImportEqualsDeclaration') return;
    if (statement.type !== 'VariableDeclaration') return add(statement, declaredName(statement));
    for (const [name, declaration] of bindingsOfStatement(statement)) add(declaration, name, [statement]);
  };
  const addValue = (value: Node, name: string, mentions: Node[]): void => {
    if (value.type === 'Literal') return add(value, name, mentions);
    if (value.type !== 'Identifier') return add(value, nameOf(value) ?? name, mentions);
    for (const node of localDeclarations(file, value)) add(node, value.name, mentions);
  };

  for (const statement of block.body) {
    if (statement.type === 'ExportNamedDeclaration') {
      if (statement.declaration) addStatement(statement.declaration);
      if (statement.source) continue;
      for (const specifier of statement.specifiers) addValue(specifier.local, '', mentionsAt(specifier));
    } else if (statement.type === 'ExportDefaultDeclaration') {
      addValue(statement.declaration, 'default', [statement]);
    } else if (statement.type === 'TSExportAssignment') {
      addValue(statement.expression, 'default', [statement]);
    } else if (statement.type === 'ExpressionStatement') {
      for (const [value, name, mention] of commonJsExports(statement)) addValue(value, name, [mention]);
    } else if (IS_DECLARATION.test(statement.type) && (exportsAll || isAugmentation(statement))) {
      addStatement(statement);
    }
  }
  return [...exports.values()];
}

/**
 * The exports of the file and of its namespaces, grouped by name, from the outside in. Each declaration comes
 * once, though namespaces may export each other. One for which `enters` is false keeps its own exports to
 * itself. With `exportsAll`, what is not exported comes too.
 */
export function* exportGroupsOf(
  file: SourceFile,
  enters: (namespace: Node) => boolean,
  exportsAll?: true,
): Generator<Export[]> {
  const seen = new Set<Node>();
  const blocks: Array<TSESTree.Program | TSESTree.TSModuleBlock> = [file.tree.program];
  for (const block of blocks) {
    const exports = exportedDeclarations(file, block, exportsAll).filter(
      ({ declaration }) => !seen.has(declaration),
    );
    for (const { declaration } of exports) {
      seen.add(declaration);
      if (declaration.type === 'TSModuleDeclaration' && declaration.body && enters(declaration))
        blocks.push(declaration.body);
    }
    yield* groupByName(exports);
  }
}

/** For each declaration that is exported just once, and by name, where that export may have a comment. */
export const soleMentions = memoize((file: SourceFile): Map<Node, Node[]> => {
  const isSole = ({ declaration, mentions }: Export): boolean =>
    !declaration.parent!.type.startsWith('Export') &&
    mentions.filter(({ type }) => type !== 'ExportNamedDeclaration').length === 1 &&
    /Export/.test(mentions[0].type);
  const exports = exportedDeclarations(file).filter(isSole);
  return new Map(exports.map(({ declaration, mentions }) => [declaration, mentions]));
});

/** Whether a node is a `declare global` or a `declare module "name"`. */
export function isAugmentation(node: Node): boolean {
  return node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'Literal');
}

/** Whether a file is a module. The declarations of any other file are global. */
export function isModule({ body }: TSESTree.Program): boolean {
  return body.some(({ type }) => /Import|Export/.test(type));
}

function declaredName(node: Node): string {
  return nameOf(node) ?? (node.type === 'TSModuleDeclaration' ? dottedName(node.id) : undefined) ?? 'default';
}

/**
 * In an ambient block, everything is exported unless the block has an export list or an export assignment.
 */
export function exportsImplicitly({ path }: SourceFile, block: Node & { body: Node[] }): boolean {
  let isAmbient = isDeclarationFile(path);
  for (let outer = block.parent; outer; outer = outer.parent)
    isAmbient ||= 'declare' in outer && outer.declare;
  const isExplicit = (node: Node): boolean =>
    node.type === 'TSExportAssignment' ||
    node.type === 'ExportAllDeclaration' ||
    (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
    (node.type === 'ExportDefaultDeclaration' && !IS_DECLARATION.test(node.declaration.type));
  return isAmbient && !block.body.some(isExplicit);
}

/** Exports with one name, in the order in which each name first appears. */
export function groupByName(exports: Export[]): Export[][] {
  return [...groupBy(exports, ({ name }) => name).values()];
}

/** The place for a report on a declaration: its name, or without one its first token. */
export function namePlaceOf(file: SourceFile, node: Node): Range {
  const name =
    node.type === 'TSParameterProperty' ? node.parameter : 'key' in node ? node.key : 'id' in node && node.id;
  return name ? rangeOfNode(name) : tokenAt(file, node.range[0]);
}

/** What tells a declaration from the others of its file, whatever happens to the comments. */
export function namePathOf(declaration: Node): string {
  const names: string[] = [];
  for (let node: Node | undefined = declaration; node; node = node.parent) {
    if (node === declaration || isDeclaration(node))
      names.push(node.type === 'TSModuleDeclaration' ? declaredName(node) : memberKey(node));
  }
  return names.join('\n');
}
