import type { TSESTree } from '@typescript-eslint/utils';
import { commentOn } from '../../declarations/attachment.js';
import { declaredIn, innerScopeOf, lookUp } from '../../declarations/bindings.js';
import { soleMentions } from '../../declarations/exports.js';
import { dottedName } from '../../declarations/overloads.js';
import { isPrivate, isSignatureOnly, nameOf } from '../../declarations/signature.js';
import type { FileContext } from '../../rule.js';
import type { Declaration, Doc, Entity, Model, Scope, Sort } from '../model.js';
import { AddedMembers } from './AddedMembers.js';
import { FileEntity } from './FileEntity.js';

type Node = TSESTree.Node;

const SORTS: Partial<Record<string, Sort>> = {
  ClassDeclaration: 'class',
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  TSEnumDeclaration: 'enum',
  TSInterfaceDeclaration: 'interface',
  TSModuleDeclaration: 'namespace',
  TSTypeAliasDeclaration: 'type',
  VariableDeclarator: 'variable',
};
const HAS_MEMBERS =
  /^(?:Class(?:Declaration|Expression)|TS(?:Interface|Enum)Declaration|TSTypeLiteral|ObjectExpression)$/;

/** What one file proves without type information. */
export class FileModel implements Model {
  /** The members that the syntax of a declaration does not show. */
  readonly addedMembers: AddedMembers;
  private readonly context: FileContext;
  private readonly entities = new Map<Node[] | Node, FileEntity>();
  private readonly declarations = new Map<Node, Declaration>();
  private mentions: Map<Node, Node[]> | undefined;

  constructor(context: FileContext) {
    this.context = context;
    this.addedMembers = new AddedMembers(context);
  }

  scopeAt(node: Node): Scope {
    const inner = innerScopeOf(node);
    return {
      visible: (name) => [this.lookUp(name, inner)].filter((entity) => entity !== undefined),
      nearby: (name) => this.membersAround(name, node),
      elsewhere: () => undefined,
      exportedBy: () => undefined,
    };
  }

  declarationAt(node: Node): Declaration {
    let declaration = this.declarations.get(node);
    if (!declaration) this.declarations.set(node, (declaration = this.describe(node)));
    return declaration;
  }

  /** What a name such as `Gears.Cog` in the code stands for, if the file declares it. */
  entityNamedBy(node: Node): FileEntity | undefined {
    const [first, ...others] = dottedName(node)?.split('.') ?? [];
    const root = first === undefined ? undefined : this.lookUp(first, node);
    return others.reduce((owner, name) => owner?.ownMember(name), root);
  }

  /** The declarations in the body of a namespace, by name. */
  declaredIn(body: TSESTree.TSModuleBlock): ReadonlyMap<string, Node[]> {
    return declaredIn(body, this.context.sourceCode);
  }

  private lookUp(name: string, node: Node): FileEntity | undefined {
    const declarations = lookUp(this.context.sourceCode, name, node);
    return declarations && this.entityFor(declarations);
  }

  /** The entity of some merged declarations, or of one that has no name. */
  private entityFor(key: Node[] | Node): FileEntity {
    let entity = this.entities.get(key);
    if (!entity) this.entities.set(key, (entity = new FileEntity(this, [key].flat())));
    return entity;
  }

  private membersAround(name: string, start: Node): Entity[] {
    const found: Entity[] = [];
    for (let node: Node | undefined = start; node; node = node.parent) {
      if (!HAS_MEMBERS.test(node.type) && node.type !== 'TSModuleDeclaration') continue;
      const ownName = node.type.endsWith('Declaration') ? nameOf(node) : undefined;
      const owner = (ownName !== undefined && this.lookUp(ownName, node.parent!)) || this.entityFor(node);
      found.push(...(owner.members(name) ?? []));
    }
    return found;
  }

  private describe(node: Node): Declaration {
    const isMember = node.parent?.type === 'ClassBody' || node.type === 'TSParameterProperty';
    const isFunction = SORTS[node.type] === 'function' || ('kind' in node && node.kind === 'method');
    let doc: Doc | undefined;
    return {
      sort:
        SORTS[node.type] ?? (!isMember ? 'other' : 'static' in node && node.static ? 'static' : 'instance'),
      form: !isFunction ? undefined : isSignatureOnly(node) ? 'signature' : 'implementation',
      isPrivate: () => isPrivate(node),
      doc: () => (doc ??= this.docOn(node)),
      exportComment: () =>
        (this.mentions ??= soleMentions(this.context))
          .get(node)
          ?.map((mention) => commentOn(this.context, mention))
          .find(Boolean)?.lenient.docComment,
      container: () => {
        // A parameter property belongs to the class, and not to its constructor.
        let outer = node.type === 'TSParameterProperty' ? node.parent.parent!.parent : node.parent;
        while (outer && !SORTS[outer.type] && !('key' in outer)) outer = outer.parent;
        return outer ? this.declarationAt(outer) : undefined;
      },
      isForeign: () => false,
    };
  }

  private docOn(node: Node): Doc | undefined {
    const comment = commentOn(this.context, node);
    return (
      comment && {
        text: comment.token.value,
        docComment: comment.lenient.docComment,
        scope: this.scopeAt(node),
      }
    );
  }
}
