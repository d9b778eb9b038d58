import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName } from '../../declarations/overloads.js';
import { isConstructor, nameOf } from '../../declarations/signature.js';

type Node = TSESTree.Node;

/** What the declarations of one name say about its members. */
export class MemberTable {
  /** The declarations of each member. */
  readonly members = new Map<string, Node[]>();
  /** The names of the types whose members it has too. */
  readonly bases: Node[] = [];
  /** The blocks whose declarations are members. */
  readonly namespaceBodies: TSESTree.TSModuleBlock[] = [];
  /** Whether there may be members that the syntax does not show. */
  isOpen = false;

  constructor(declarations: Node[]) {
    const hasNamespace = declarations.some(({ type }) => type === 'TSModuleDeclaration');
    for (const node of declarations) {
      const isFunction = node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction';
      if (!(isFunction && hasNamespace)) this.add(node);
    }
  }

  /** Records one declaration of a member. */
  addMember(name: string, node: Node): void {
    const known = this.members.get(name);
    if (known) known.push(node);
    else this.members.set(name, [node]);
  }

  private add(node: Node | null | undefined): void {
    switch (node?.type) {
      case 'ClassDeclaration':
      case 'ClassExpression':
        if (node.superClass) this.bases.push(node.superClass);
        return this.addMembers(node.body.body);
      case 'TSInterfaceDeclaration':
        for (const base of node.extends ?? []) this.bases.push(base.expression);
        return this.addMembers(node.body.body);
      case 'TSEnumDeclaration':
        return this.addMembers(node.body.members);
      case 'TSTypeLiteral':
        return this.addMembers(node.members);
      case 'ObjectExpression':
        return this.addMembers(node.properties);
      case 'TSModuleDeclaration':
        return this.addNamespace(node);
      case 'TSTypeReference':
        return void this.bases.push(node.typeName);
      case 'TSUnionType':
      case 'TSIntersectionType':
        return node.types.forEach((type) => this.add(type));
      case 'VariableDeclarator':
        return this.add(node.id.typeAnnotation ?? (node.parent.kind === 'const' ? node.init : undefined));
      case 'TSAsExpression': {
        const { typeAnnotation: type } = node;
        return this.add(
          type.type === 'TSTypeReference' && nameOf(type.typeName) === 'const' ? node.expression : type,
        );
      }
      case 'TSSatisfiesExpression':
        return this.add(node.expression);
      case 'Property':
        return this.add(node.value);
      case 'Identifier':
      case 'PropertyDefinition':
      case 'TSPropertySignature':
      case 'TSTypeAliasDeclaration':
      case 'TSTypeAnnotation':
        return this.add(node.typeAnnotation);
      case 'TSNullKeyword':
      case 'TSUndefinedKeyword':
        return;
      default:
        this.isOpen = true;
    }
  }

  private addMembers(members: Node[]): void {
    for (const member of members) {
      const name = nameOf(member);
      if (isConstructor(member)) this.addParameterProperties(member);
      else if (name !== undefined) this.addMember(name, member);
      else if (mayHaveAnyName(member)) this.isOpen = true;
    }
  }

  private addParameterProperties({ value }: TSESTree.MethodDefinition): void {
    for (const node of value.params) {
      if (node.type !== 'TSParameterProperty') continue;
      const name = nameOf(node.parameter.type === 'AssignmentPattern' ? node.parameter.left : node.parameter);
      if (name !== undefined) this.addMember(name, node);
    }
  }

  private addNamespace(node: TSESTree.TSModuleDeclaration): void {
    if (!node.body || node.id.type !== 'Identifier') return void (this.isOpen = true);
    this.namespaceBodies.push(node.body);
    for (const statement of node.body.body) {
      if (statement.type !== 'ExportNamedDeclaration') continue;
      for (const specifier of statement.specifiers) this.addMember(nameOf(specifier.exported)!, specifier);
    }
  }
}

function mayHaveAnyName(member: Node): boolean {
  if (member.type === 'SpreadElement' || member.type === 'TSIndexSignature') return true;
  return 'key' in member && !dottedName(member.key)?.startsWith('Symbol.');
}
