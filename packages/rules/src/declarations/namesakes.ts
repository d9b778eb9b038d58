import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../collections/groupBy.js';
import { memoize } from '../collections/memoize.js';
import type { SourceFile } from '../source/SourceFile.js';
import { lookUp } from './bindings.js';
import { memberKey } from './members.js';
import { nameOf } from './signature.js';
import { childrenOf } from './tree.js';

type Node = TSESTree.Node;

const HOLDS_MEMBERS = /^(?:ClassBody|TSInterfaceBody|TSTypeLiteral|ObjectExpression)$/;

const membersByKey = memoize((body: Node, file: SourceFile) => groupBy(childrenOf(file, body), memberKey));

/** A declaration with its overloads, the declarations that merge with it, or its other accessor. */
export function namesakesOf(file: SourceFile, declaration: Node): Node[] {
  const parent = declaration.parent!;
  if (HOLDS_MEMBERS.test(parent.type)) return membersByKey(parent, file).get(memberKey(declaration))!;
  const name = nameOf(declaration);
  return (name !== undefined && lookUp(file, name, parent)) || [declaration];
}
