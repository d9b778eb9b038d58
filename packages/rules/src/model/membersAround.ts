// A link may name a member of the declaration that it documents, or of one around that, without its owner.
import type { TSESTree } from '@typescript-eslint/utils';
import { lookUp } from '../declarations/bindings.js';
import { isAugmentation } from '../declarations/exports.js';
import { callableOf, nameOf } from '../declarations/signature.js';
import type { FileEntity } from './FileEntity.js';
import type { FileModel } from './FileModel.js';
import { Doubt } from './MemberTable.js';
import type { Entity, Found } from './model.js';

type Node = TSESTree.Node;

const LISTS_MEMBERS =
  /^(?:Class(?:Declaration|Expression)|TS(?:Interface|Enum)Declaration|TSTypeLiteral|ObjectExpression)$/;
const HAS_TYPE = /^(?:VariableDeclarator|TSTypeAliasDeclaration)$|Property/;
const BUILT_IN_TYPES = [Array, Function, Number, RegExp, String];

function listsMembers(node: Node): boolean {
  return LISTS_MEMBERS.test(node.type) || (node.type === 'TSModuleDeclaration' && !isAugmentation(node));
}

/** Whether a bare name may be meant for a member of a node that the syntax does not show. */
function mayMeanMember(name: string, node: Node, doubt: Doubt, source: string): boolean {
  if (doubt < Doubt.BuiltIn) return false;
  if (doubt === Doubt.BuiltIn) return BUILT_IN_TYPES.some(({ prototype }) => name in prototype);
  if (doubt === Doubt.Unknown && listsMembers(node)) return true;
  // Members are not named like types, unless the declaration itself spells the name out.
  return !/^\p{Lu}/u.test(name) || source.slice(...node.range).includes(name);
}

/** A declaration and those around it, as far as they can have members, each with what it declares. */
export function ownersAround(model: FileModel, start: Node): [Node, FileEntity][] {
  const owners: [Node, FileEntity][] = [];
  for (let node: Node | undefined = start; node; node = node.parent) {
    const isOwner = listsMembers(node) || (node === start && HAS_TYPE.test(node.type) && !callableOf(node));
    if (!isOwner) continue;
    const ownName = node.type.endsWith('Declaration') ? nameOf(node) : undefined;
    owners.push([node, model.entityFor((ownName && lookUp(model.file, ownName, node.parent!)) || node)]);
  }
  return owners;
}

/** The members of a name that a declaration, and those around it, have. */
export function membersAround(model: FileModel, name: string, start: Node): Found {
  const found: Entity[] = [];
  let isInDoubt = false;
  for (const [node, owner] of ownersAround(model, start)) {
    const members = owner.search(name);
    found.push(...(Array.isArray(members) ? members : owner.ownMembers(`#${name}`)));
    isInDoubt ||= !Array.isArray(members) && mayMeanMember(name, node, members, model.file.text);
  }
  return found.length === 0 && isInDoubt ? undefined : found;
}
