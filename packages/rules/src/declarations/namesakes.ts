import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../collections/groupBy.js';
import { memoize } from '../collections/memoize.js';
import { lookUp } from './bindings.js';
import { memberKey } from './members.js';
import { nameOf } from './signature.js';
import { childrenOf } from './tree.js';

type Node = TSESTree.Node;

const HOLDS_MEMBERS = /^(?:ClassBody|TSInterfaceBody|TSTypeLiteral|ObjectExpression)$/;

const membersByKey = memoize((body: Node, sourceCode: TSESLint.SourceCode) =>
  groupBy(childrenOf(sourceCode, body), memberKey),
);

/** A declaration with its overloads, the declarations that merge with it, or its other accessor. */
export function namesakesOf(sourceCode: TSESLint.SourceCode, declaration: Node): Node[] {
  const parent = declaration.parent!;
  if (HOLDS_MEMBERS.test(parent.type)) return membersByKey(parent, sourceCode).get(memberKey(declaration))!;
  const name = nameOf(declaration);
  return (name !== undefined && lookUp(sourceCode, name, parent)) || [declaration];
}
