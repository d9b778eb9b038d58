// The exports of a CommonJS module, as far as its statements show them.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from './overloads.js';
import { nameOf } from './signature.js';

type Node = TSESTree.Node;
type Assigned = [value: Node, name: string, place: Node];

const EXPORTS = /^(?:module\.exports|(?:module\.)?exports\.([^.]+))$/;

function isRequire(value: Node): value is TSESTree.CallExpression {
  return value.type === 'CallExpression' && nameOf(value.callee) === 'require';
}

function isPassedOn(value: Node): boolean {
  return value.type === 'MemberExpression' || value.type === 'SpreadElement' || isRequire(value);
}

/** All that a statement assigns to the exports, with what it only passes on. */
export function assignedBy(statement: TSESTree.ExpressionStatement): Assigned[] {
  if (statement.expression.type !== 'AssignmentExpression') return [];
  const { left, right } = statement.expression;
  const target = EXPORTS.exec(dottedName(left) ?? '');
  if (!target) return [];
  if (target[1] || right.type !== 'ObjectExpression') return [[right, target[1] ?? 'default', statement]];
  return right.properties.map((property) => [
    property.type === 'Property' ? property.value : property,
    nameOf(property) ?? 'default',
    property,
  ]);
}

/**
 * The values, names and comment places of `exports.name = …`, `module.exports = …` and
 * `module.exports = { … }`.
 */
export function commonJsExports(statement: TSESTree.ExpressionStatement): Assigned[] {
  return assignedBy(statement).filter(([value]) => !isPassedOn(value));
}

function isOfAnotherPackage(value: Node): boolean {
  if (value.type === 'MemberExpression') return isOfAnotherPackage(value.object);
  if (value.type === 'SpreadElement') return isOfAnotherPackage(value.argument);
  const [specifier] = isRequire(value) ? value.arguments : [];
  return specifier?.type === 'Literal' && /^[\w@]/.test(String(specifier.value));
}

/**
 * Whether a statement exports what is declared elsewhere in its package, or leaves the exporting to a call.
 */
export function exportsOpaquely(statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement') return false;
  const isOwn = ([value]: Assigned): boolean => isPassedOn(value) && !isOfAnotherPackage(value);
  return exportsByCall(statement) || assignedBy(statement).some(isOwn);
}

/** Whether a statement hands the object of the exports to a call. */
export function exportsByCall(statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression')
    return false;
  const names = statement.expression.arguments.map((node) => dottedName(node) ?? nameOf(node));
  return (
    names.some((name) => name === 'exports' || name === 'module.exports') && !names.includes('__esModule')
  );
}
