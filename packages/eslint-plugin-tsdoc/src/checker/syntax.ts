import { type Declaration, groupBy, memoize, type Sort, standsAlone } from '@tsdoc-kit/rules';
import type ts from 'typescript';

const SORTS_BY_KEYWORD: ReadonlyMap<string, Sort> = new Map([
  ['class', 'class'],
  ['enum', 'enum'],
  ['function', 'function'],
  ['interface', 'interface'],
  ['module', 'namespace'],
  ['namespace', 'namespace'],
  ['type', 'type'],
]);
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const TOKEN = new RegExp(`${COMMENT.source}|(\\w+|\\S)`, 'g');

/** The keyword that a declaration has between its modifiers and its name. */
function keywordOf(node: ts.Node): string {
  const { modifiers, name } = node as ts.ClassDeclaration;
  const { text } = node.getSourceFile();
  const end = name?.pos ?? node.end;
  TOKEN.lastIndex = modifiers?.end ?? node.pos;
  for (let match; (match = TOKEN.exec(text)) && match.index < end;) if (match[1]) return match[1];
  return '';
}

const isClass = memoize((node: ts.Node) => 'members' in node && keywordOf(node) === 'class');

function hasModifier(node: ts.Node, text: string): boolean {
  return !!(node as ts.ClassDeclaration).modifiers?.some((modifier) => modifier.getText() === text);
}

/** Whether a member is `private` or has a `#` name. */
export function isPrivate(node: ts.Node): boolean {
  return hasModifier(node, 'private') || !!(node as ts.NamedDeclaration).name?.getText().startsWith('#');
}

function isVariable(node: ts.Node): node is ts.VariableDeclaration {
  return !!node.parent && 'declarations' in node.parent;
}

/** Which selector picks a declaration. */
export function sortOf(node: ts.Node): Sort {
  if (!node.parent) return 'namespace';
  if (isVariable(node)) return 'variable';
  if (isClass(node.parent)) return hasModifier(node, 'static') ? 'static' : 'instance';
  return ('statements' in node.parent && SORTS_BY_KEYWORD.get(keywordOf(node))) || 'other';
}

/** Whether a function or method has a body. */
export function formOf(node: ts.Node): Declaration['form'] {
  if (!('parameters' in node) || /^[gs]et$/.test(keywordOf(node))) return undefined;
  return (node as ts.FunctionDeclaration).body ? 'implementation' : 'signature';
}

/** The last doc comment before a declaration, or before the statement whose first variable it is. */
export function docTextOf(node: ts.Node): string | undefined {
  if (!node.parent) return undefined;
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
  const text = trivia.match(COMMENT)?.findLast((comment) => comment.startsWith('/**') && comment !== '/**/');
  if (text !== undefined) return standsAlone(text.slice('/*'.length)) ? undefined : text;
  const isFirst = isVariable(node) && (node.parent as ts.VariableDeclarationList).declarations[0] === node;
  return isFirst ? docTextOf(node.parent.parent) : undefined;
}

/** The entries of a file's export lists and its `export default name`, by the local name. */
const mentionsIn = memoize((file: ts.SourceFile) => {
  const mentions = file.statements.flatMap((statement): readonly ts.Node[] => {
    const { exportClause, moduleSpecifier } = statement as ts.ExportDeclaration;
    if (exportClause && !moduleSpecifier) return (exportClause as ts.NamedExports).elements;
    return 'isExportEquals' in statement ? [statement] : [];
  });
  return groupBy(mentions, (mention) => {
    const { propertyName, expression, name } = mention as ts.ExportSpecifier & { expression?: ts.Identifier };
    return (propertyName ?? expression ?? name).text;
  });
});

/** The doc comment on the export of a declaration that is exported just once, and by name. */
export function exportDocTextOf(node: ts.Node): string | undefined {
  const statement = isVariable(node) ? node.parent.parent : node;
  const file = node.getSourceFile();
  const name = (node as ts.ClassDeclaration).name?.text;
  if (statement.parent !== file || name === undefined || hasModifier(statement, 'export')) return undefined;
  const mentions = mentionsIn(file).get(name);
  if (mentions?.length !== 1) return undefined;
  const { parent } = mentions[0];
  const isAlone = (parent as ts.NamedExports).elements?.length === 1;
  return docTextOf(mentions[0]) ?? (isAlone ? docTextOf(parent.parent) : undefined);
}

/**
 * The innermost signature of a declaration such as `const f = (a) => …`, in which its parameters are visible.
 */
export function innerScopeOf(node: ts.Node): ts.Node {
  const { type, initializer } = node as ts.VariableDeclaration;
  const inner = 'parameters' in node ? undefined : (type ?? initializer);
  return inner && 'parameters' in inner ? inner : node;
}
