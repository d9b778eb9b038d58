import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import { commentOn } from '../comments/attachment.js';
import { aroundPattern } from '../declarations/exportLists.js';
import { exportedDeclarations } from '../declarations/exports.js';
import { memberKey } from '../declarations/members.js';
import { dottedName, overloadsOf } from '../declarations/overloads.js';
import { isConstructor, isPrivate, isSignatureOnly } from '../declarations/signature.js';
import { childrenOf } from '../declarations/tree.js';
import type { Entity, Model } from '../model/model.js';
import type { SourceFile } from '../source/SourceFile.js';

type Node = TSESTree.Node;

/** A name in a signature. */
export interface Use {
  node: Node;
  name: string;
  meaning: 'type' | 'value';
  /** The module of an `import("…").Name`. */
  specifier?: string;
  /** The innermost declaration or member whose signature it is in. */
  user: Node;
}

const HAS_OWN_SIGNATURE = /Definition$|Signature|Property$|Declaration$|Declarator$|^TSDeclareFunction$/;

/**
 * The names in what a declaration file would show of a declaration. Members with a release tag are left out.
 */
export function usesIn(file: SourceFile, declaration: Node): Use[] {
  const uses: Use[] = [];
  const pending: [Node, Node][] = [[declaration, declaration]];
  if (declaration.type === 'VariableDeclarator' && hasReleaseTag(file, declaration.parent)) {
    for (const other of declaration.parent.declarations.slice(1)) pending.push([other, other]);
  }
  const isCoveredElsewhere = (node: Node): boolean =>
    hasReleaseTag(file, node) ||
    (isAccessor(node) && taggedAccessorsIn(node.parent!, file).has(memberKey(node))) ||
    (node.type === 'VariableDeclarator' &&
      node.parent !== declaration.parent &&
      hasReleaseTag(file, node.parent));

  // A namespace may export itself, or one around it.
  const seen = new Set<Node>();
  for (let next; (next = pending.pop());) {
    const [node, outer] = next;
    if (seen.has(node)) continue;
    seen.add(node);
    const user = HAS_OWN_SIGNATURE.test(node.type) ? node : outer;
    if (user === node && node !== declaration && isCoveredElsewhere(node)) continue;
    const use = useAt(node, user);
    if (use) uses.push(use);
    for (const part of shownParts(file, node).reverse()) if (part) pending.push([part, user]);
  }
  return uses;
}

function hasReleaseTag(file: SourceFile, node: Node): boolean {
  return !!commentOn(file, node)?.lenient.docComment.releaseTag;
}

function isAccessor(node: Node): boolean {
  return 'kind' in node && (node.kind === 'get' || node.kind === 'set');
}

/** The tag of a getter covers its setter, and the other way round. */
const taggedAccessorsIn = memoize((body: Node, file: SourceFile) => {
  const accessors = childrenOf(file, body).filter(isAccessor);
  return new Set(accessors.filter((node) => hasReleaseTag(file, node)).map(memberKey));
});

function useAt(node: Node, user: Node): Use | undefined {
  const named = (name: Node | null, meaning: Use['meaning'], specifier?: string): Use | undefined => {
    const text = name && dottedName(name);
    return text ? { node: name, name: text, meaning, specifier, user } : undefined;
  };
  switch (node.type) {
    case 'TSTypeReference':
      return named(node.typeName, 'type');
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return named(node.expression, 'type');
    case 'TSTypeQuery':
      return named(node.exprName, 'value');
    case 'ClassDeclaration':
    case 'ClassExpression':
      return named(node.superClass, 'value');
    case 'TSImportType':
      return named(node.qualifier, node.parent.type === 'TSTypeQuery' ? 'value' : 'type', node.source.value);
    default:
      return undefined;
  }
}

/**
 * The children of a node that are part of its signature, which bodies, values and private members are not.
 */
function shownParts(file: SourceFile, node: Node): (Node | null | undefined)[] {
  if (node.type === 'TSParameterProperty') return [node.parameter];
  if (isPrivate(node) || isHiddenImplementation(node)) {
    // A constructor's parameter properties are members in their own right.
    return isConstructor(node)
      ? node.value.params.filter((item) => item.type === 'TSParameterProperty' && !isPrivate(item))
      : [];
  }
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [node.typeParameters, ...node.params, node.returnType];
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [node.typeParameters, node.superTypeArguments, ...(node.implements ?? []), ...node.body.body];
    case 'TSModuleDeclaration':
      return node.body
        ? exportedDeclarations(file, node.body).map(({ declaration }) => aroundPattern(declaration))
        : [];
    case 'VariableDeclarator':
      return [node.id.typeAnnotation ?? node.init];
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return [node.typeAnnotation ?? node.value];
    case 'MethodDefinition':
    case 'Property':
      return [node.value];
    case 'ObjectExpression':
      return [...node.properties];
    case 'AssignmentPattern':
      return [node.left];
    case 'Identifier':
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return [node.typeAnnotation];
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return [isConstAssertion(node.typeAnnotation) ? node.expression : node.typeAnnotation];
    case 'TSSatisfiesExpression':
      return [node.expression];
    case 'TSEnumDeclaration':
      return [];
    default:
      return /^TS/.test(node.type) ? childrenOf(file, node) : [];
  }
}

function isConstAssertion(type: Node): boolean {
  return type.type === 'TSTypeReference' && dottedName(type.typeName) === 'const';
}

function isHiddenImplementation(node: Node): boolean {
  const isFunction = node.type === 'FunctionDeclaration' || node.type === 'MethodDefinition';
  return isFunction && !isSignatureOnly(node) && overloadsOf(node).length > 1;
}

/** What a use stands for. A dotted name is followed through namespaces and enums only. */
export function entityUsedBy({ node, name, meaning, specifier }: Use, model: Model): Entity | undefined {
  const [first, ...others] = name.split('.');
  const scope = model.scopeAt(node);
  const rootMeaning = meaning === 'type' && others.length > 0 ? 'namespace' : meaning;
  let entity = (specifier ? scope.exportedBy(specifier, first) : scope.visible(first, rootMeaning))?.[0];
  for (const member of others) {
    if (!entity?.declarations().some(({ sort }) => sort === 'namespace' || sort === 'enum')) break;
    entity = entity.members(member)?.[0];
  }
  return entity;
}
