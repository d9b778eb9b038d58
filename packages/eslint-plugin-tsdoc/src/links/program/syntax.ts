import type ts from 'typescript';
import { standsAlone } from '../../declarations/attachment.js';
import type { Declaration, Sort } from '../model.js';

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

/** The keyword that a declaration has between its modifiers and its name. */
function keywordOf(node: ts.Node): string {
  const { modifiers, name } = node as ts.ClassDeclaration;
  const header = node.getSourceFile().text.slice(modifiers?.end ?? node.pos, name?.pos ?? node.end);
  return /\w+/.exec(header.replace(COMMENT, ''))?.[0] ?? '';
}

function hasModifier(node: ts.Node, text: string): boolean {
  return !!(node as ts.ClassDeclaration).modifiers?.some((modifier) => modifier.getText() === text);
}

function isVariable(node: ts.Node): node is ts.VariableDeclaration {
  return !!node.parent && 'declarations' in node.parent;
}

/** Which selector picks a declaration. */
export function sortOf(node: ts.Node): Sort {
  if (!node.parent) return 'namespace';
  if (isVariable(node)) return 'variable';
  if ('members' in node.parent && keywordOf(node.parent) === 'class') {
    return hasModifier(node, 'static') ? 'static' : 'instance';
  }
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

/** The innermost signature of a declaration such as `const f = (a) => …`, in which its parameters are visible. */
export function innerScopeOf(node: ts.Node): ts.Node {
  const { type, initializer } = node as ts.VariableDeclaration;
  const inner = 'parameters' in node ? undefined : (type ?? initializer);
  return inner && 'parameters' in inner ? inner : node;
}
