import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import type { SourceFile } from '../source/SourceFile.js';
import { dottedName } from './overloads.js';
import { callableOf, isConstructor, isPrivate, nameOf } from './signature.js';
import { nodesFrom } from './tree.js';

type Node = TSESTree.Node;

/** The kinds of declaration that a user can choose among. */
export const KINDS = [
  'class',
  'enum',
  'function',
  'interface',
  'namespace',
  'type',
  'variable',
  'accessor',
  'constructor',
  'enumMember',
  'method',
  'property',
  'signature',
] as const;

/** One of {@link KINDS}. */
export type Kind = (typeof KINDS)[number];

const DECLARATION =
  /^(?:(?:Class|Function|TS(?:Enum|Interface|Module|TypeAlias))Declaration|VariableDeclarator|TSDeclareFunction|TSEnumMember|\w*(?:Definition|Property)|TS\w+Signature(?:Declaration)?)$/;

/**
 * Whether a node is something that documentation lists, as a statement, a parameter or an export list is not.
 */
export function isDeclaration(node: Node): boolean {
  return (
    DECLARATION.test(node.type) ||
    (node.parent?.type === 'ExportDefaultDeclaration' && node.type !== 'Identifier')
  );
}

/** A kind as a message shows it. */
export function kindInWords(kind: Kind): string {
  return kind === 'enumMember' ? 'enum member' : kind;
}

/** What kind of declaration an export or a member is. */
export function kindOf(node: Node): Kind {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return 'class';
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'TSDeclareFunction':
      return 'function';
    case 'VariableDeclarator':
      return node.init?.type === 'ClassExpression'
        ? 'class'
        : callableOf(node.init)
          ? 'function'
          : 'variable';
    case 'TSEnumDeclaration':
      return 'enum';
    case 'TSEnumMember':
      return 'enumMember';
    case 'TSInterfaceDeclaration':
      return 'interface';
    case 'TSModuleDeclaration':
      return 'namespace';
    case 'TSTypeAliasDeclaration':
      return 'type';
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature':
      return node.kind === 'get' || node.kind === 'set' ? 'accessor' : node.kind;
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
    case 'TSIndexSignature':
      return 'signature';
    default:
      return /Property/.test(node.type) ? 'property' : 'variable';
  }
}

/** The name of a member as a message shows it. */
export function memberName(node: Node): string {
  if (node.type === 'TSParameterProperty') return memberName(node.parameter);
  if (node.type === 'AssignmentPattern') return memberName(node.left);
  if (node.type === 'TSCallSignatureDeclaration') return '(…)';
  if (node.type === 'TSConstructSignatureDeclaration') return 'new (…)';
  return nameOf(node) ?? `[${('key' in node && dottedName(node.key)) || '…'}]`;
}

/** What overloads, and a getter with its setter, have in common. */
export function memberKey(node: Node): string {
  return memberKeyFor(memberName(node), 'static' in node && node.static);
}

/** The same, given the name. */
export function memberKeyFor(name: string, isStatic: boolean): string {
  return `${isStatic} ${name}`;
}

/** The members of a class, an interface, an enum or an object type that anyone may use. */
export function publicMembersOf(node: Node | null): Node[] {
  switch (node?.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return node.body.body.flatMap(withParameterProperties).filter(isPublic);
    case 'TSInterfaceDeclaration':
      return node.body.body;
    case 'TSEnumDeclaration':
      return node.body.members;
    case 'TSTypeLiteral':
      return node.members;
    case 'TSIntersectionType':
      return node.types.flatMap(publicMembersOf);
    case 'TSTypeAliasDeclaration':
      return publicMembersOf(node.typeAnnotation);
    case 'VariableDeclarator':
      return publicMembersOf(node.init);
    default:
      return [];
  }
}

function withParameterProperties(member: Node): Node[] {
  const parameters = isConstructor(member) ? member.value.params : [];
  return [member, ...parameters.filter(({ type }) => type === 'TSParameterProperty')];
}

function isPublic(member: Node): boolean {
  const isProtected = 'accessibility' in member && member.accessibility === 'protected';
  return member.type !== 'StaticBlock' && !isProtected && !isPrivate(member);
}

/** The names, without their `#`, of the private members of all classes in a file. */
export const privateNamesIn = memoize((file: SourceFile) => {
  const nodes = [...nodesFrom(file, file.tree.program, () => true)];
  return new Set(nodes.flatMap((node) => (node.type === 'PrivateIdentifier' ? node.name : [])));
});
