// What the body of a function does itself, apart from the functions within it.
import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import type { SourceFile } from '../source/SourceFile.js';
import type { Callable } from './signature.js';
import { nodesFrom } from './tree.js';

type Node = TSESTree.Node;

function isFunction({ type }: Node): boolean {
  return (
    type === 'FunctionDeclaration' || type === 'FunctionExpression' || type === 'ArrowFunctionExpression'
  );
}

/** The body of a function; a signature has none. */
export function bodyOf(callable: Callable): Node | undefined {
  return ('body' in callable && callable.body) || undefined;
}

/** Whether a function reads `arguments`, which the arrow functions within it share. */
export const readsArguments = memoize((callable: Callable, file: SourceFile): boolean => {
  const body = bodyOf(callable);
  if (!body || callable.type === 'ArrowFunctionExpression') return false;
  const enters = (node: Node): boolean => !isFunction(node) || node.type === 'ArrowFunctionExpression';
  const isKey = (node: Node): boolean =>
    Object.entries(node.parent!).some(([key, child]) => child === node && /^(?:key|property)$/.test(key));
  return [...nodesFrom(file, body, enters)].some(
    (node) => node.type === 'Identifier' && node.name === 'arguments' && !isKey(node),
  );
});

/** The nodes that run when a body does. */
export function ownNodesOf(file: SourceFile, body: Node): Node[] {
  return [...nodesFrom(file, body, (node) => !isFunction(node))];
}

/** Whether a body has a `throw` that it does not catch itself. */
export function throwsOut(file: SourceFile, body: Node): boolean {
  const enters = (node: Node): boolean =>
    !isFunction(node) &&
    !(node.parent?.type === 'TryStatement' && node.parent.handler && node.parent.block === node);
  return [...nodesFrom(file, body, enters)].some(({ type }) => type === 'ThrowStatement');
}
