import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceFile } from '../source/SourceFile.js';
import { bodyOf, ownNodesOf } from './body.js';
import { dottedName } from './overloads.js';
import { type Callable, nameOf } from './signature.js';

type Node = TSESTree.Node;

/**
 * What a call gives. `unclear` is for what the syntax does not show, and for what a comment may describe but
 * need not: `this`, or a promise of nothing.
 */
export type Result = 'value' | 'nothing' | 'unclear';

/** What a function returns, by its declared type or else by its body. */
export function resultOf(file: SourceFile, callable: Callable): Result {
  const { kind } = (callable.type === 'TSMethodSignature' ? callable : callable.parent) as { kind?: string };
  if (kind === 'set') return 'nothing';
  if (kind === 'constructor' || callable.type.startsWith('TSConstruct')) return 'unclear';
  if (callable.returnType) return resultOfType(callable.returnType.typeAnnotation);

  const body = bodyOf(callable);
  if (!body || ('generator' in callable && callable.generator)) return 'unclear';
  if (body.type !== 'BlockStatement') return EFFECT.test(body.type) ? 'unclear' : resultOfValue(body);
  const results = ownNodesOf(file, body).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument ? resultOfValue(node.argument) : [],
  );
  if (results.includes('value')) return 'value';
  // A body that ends by throwing may be a stub, whose comment speaks for what overrides it.
  const isStub = body.body.at(-1)?.type === 'ThrowStatement';
  return results.length > 0 || isStub || ('async' in callable && callable.async) ? 'unclear' : 'nothing';
}

/** The body of an arrow function that may be there for its effect alone. */
const EFFECT = /^(?:Assignment|Await|Call|Chain)Expression$/;

function resultOfValue(value: Node): Result {
  const isVoid = value.type === 'UnaryExpression' && value.operator === 'void';
  const isUndefined = value.type === 'Identifier' && value.name === 'undefined';
  return isVoid || isUndefined || value.type === 'ThisExpression' || mayPromiseNothing(value)
    ? 'unclear'
    : 'value';
}

/** Whether a value is `new Promise<void>(…)`, `Promise.resolve()` or a promise whose type takes inference. */
function mayPromiseNothing(value: Node): boolean {
  if (value.type === 'TSAsExpression') return resultOfType(value.typeAnnotation) !== 'value';
  if (value.type === 'AwaitExpression') return mayPromiseNothing(value.argument);
  if (value.type === 'CallExpression')
    return dottedName(value.callee) === 'Promise.resolve' && value.arguments.length === 0;
  if (value.type !== 'NewExpression' || dottedName(value.callee) !== 'Promise') return false;
  const [promised] = value.typeArguments?.params ?? [];
  return !promised || resultOfType(promised) !== 'value';
}

function resultOfType(type: Node): Result {
  switch (type.type) {
    case 'TSVoidKeyword':
      return 'nothing';
    case 'TSTypePredicate':
      return type.asserts ? 'nothing' : 'value';
    case 'TSAnyKeyword':
    case 'TSNeverKeyword':
    case 'TSThisType':
    case 'TSUndefinedKeyword':
    case 'TSUnknownKeyword':
      return 'unclear';
    case 'TSUnionType': {
      const results = type.types.map(resultOfType);
      return results.includes('value') && !results.includes('nothing') ? 'value' : 'unclear';
    }
    case 'TSTypeReference': {
      const [promised] = type.typeArguments?.params ?? [];
      const isPromise = promised && /Promise|^Awaitable$/.test(nameOf(type.typeName) ?? '');
      return isPromise && resultOfType(promised) !== 'value' ? 'unclear' : 'value';
    }
    default:
      // Any other prefix is Flow's.
      return type.type.startsWith('TS') ? 'value' : 'unclear';
  }
}
