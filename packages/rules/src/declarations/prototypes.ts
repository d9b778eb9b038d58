// The members that JavaScript gives to a function or a class through its `prototype`.
import type { TSESTree } from '@typescript-eslint/utils';
import { groupBy } from '../collections/groupBy.js';
import { memoize } from '../collections/memoize.js';
import { isTypeScript } from '../source/language.js';
import type { SourceFile } from '../source/SourceFile.js';
import { localDeclarations } from './exportLists.js';
import { type Kind, memberName } from './members.js';
import { dottedName } from './overloads.js';
import { callableOf, nameOf } from './signature.js';
import { nodesFrom } from './tree.js';

type Node = TSESTree.Node;

/** A member as it is written, at the node that its comment stands before. */
interface Written {
  node: Node;
  name: string;
  value: Node | undefined;
  isAccessor?: boolean;
}

/** A member of a prototype. */
export interface PrototypeMember {
  node: Node;
  name: string;
  kind: Kind;
  /** Where its comment may stand too: for `A.prototype.m = helper`, on the declaration of `helper`. */
  mentions: Node[];
}

/** The name of a key that is written as `.name`, or else in brackets or as an argument. */
function keyName(key: Node, isComputed: boolean): string {
  return isComputed && key.type !== 'Literal' ? `[${dottedName(key) ?? '…'}]` : nameOf(key)!;
}

function propertiesOf(object: Node | undefined): Written[] {
  const all = object?.type === 'ObjectExpression' ? object.properties : [];
  return all
    .filter((node) => node.type === 'Property')
    .map((node) => ({ node, name: memberName(node), value: node.value, isAccessor: node.kind !== 'init' }));
}

/** The member that is meant where the value is a property descriptor. */
function throughDescriptor({ node, name, value }: Written): Written {
  const fields = new Map(propertiesOf(value).map((field) => [field.name, field.value]));
  return { node, name, value: fields.get('value'), isAccessor: fields.has('get') || fields.has('set') };
}

/** The object to which an expression gives members, which may be a prototype, and those members. */
function additionBy(node: Node): [object: Node, members: Written[]] | undefined {
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
    const { left, right } = node;
    const name = keyName(left.property, left.computed);
    return name === 'prototype' ? [left, propertiesOf(right)] : [left.object, [{ node, name, value: right }]];
  }
  if (node.type !== 'CallExpression' || node.arguments.length < 2) return undefined;
  const [object, ...others] = node.arguments;
  switch (dottedName(node.callee)) {
    case 'Object.assign':
      return [object, others.flatMap(propertiesOf)];
    case 'Object.defineProperty':
      return [object, [throughDescriptor({ node, name: keyName(others[0], true), value: others[1] })]];
    case 'Object.defineProperties':
      return [object, propertiesOf(others[0]).map(throughDescriptor)];
    default:
      return undefined;
  }
}

function declarationsBehind(file: SourceFile, value: Node | undefined): Node[] {
  return value?.type === 'Identifier' ? localDeclarations(file, value) : [];
}

/** The `A` of `A.prototype`, or of a variable that starts with that value. */
function ownerNameOf(file: SourceFile, object: Node): string | undefined {
  const [variable] = declarationsBehind(file, object);
  const prototype = (variable?.type === 'VariableDeclarator' && variable.init) || object;
  return /^(.+)\.prototype$/.exec(dottedName(prototype) ?? '')?.[1];
}

/** By the name of their owner. What a function adds is left out, since it may never be called. */
const membersByOwner = memoize((file: SourceFile) => {
  const holdsStatements = ({ type }: Node): boolean => /^(?:Program|(?:Block|If|Try)Statement)$/.test(type);
  const members = [...nodesFrom(file, file.tree.program, holdsStatements)]
    .filter((node) => node.type === 'ExpressionStatement')
    .sort((a, b) => a.range[0] - b.range[0])
    .flatMap(({ expression }) => {
      const [object, added = []] = additionBy(expression) ?? [];
      const owner = object && ownerNameOf(file, object);
      return owner ? added.map((member) => ({ ...member, owner })) : [];
    })
    .filter(({ name }) => name !== 'constructor' && name !== '__proto__');
  return groupBy(members, ({ owner }) => owner);
});

/**
 * What a file puts on the prototype of one of its top-level declarations. In TypeScript that declares
 * nothing, since the type must have the member already.
 */
export function prototypeMembersOf(file: SourceFile, declaration: Node): PrototypeMember[] {
  if (isTypeScript(file)) return [];
  const { parent } = declaration;
  // The value of `exports.A = function () {}` goes by the left side.
  const owner = parent?.type === 'AssignmentExpression' ? dottedName(parent.left) : nameOf(declaration);
  return (membersByOwner(file).get(owner ?? '') ?? []).map(({ node, name, value, isAccessor }) => {
    const mentions = declarationsBehind(file, value);
    const kind = isAccessor ? 'accessor' : [value, ...mentions].some(callableOf) ? 'method' : 'property';
    return { node, name, kind, mentions };
  });
}
