import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { commentOn } from '../../declarations/attachment.js';
import { soleMentions } from '../../declarations/exports.js';
import { dottedName } from '../../declarations/overloads.js';
import { callableOf, isSignatureOnly, nameOf } from '../../declarations/signature.js';
import type { FileContext } from '../../rule.js';
import type { Declaration, Doc, Entity, Model, Scope, Sort } from '../model.js';
import { Additions } from './Additions.js';
import { FileEntity } from './FileEntity.js';

type Node = TSESTree.Node;
type Variable = TSESLint.Scope.Variable;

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
  readonly additions: Additions;
  private readonly context: FileContext;
  private readonly entities = new Map<Variable | Node, FileEntity>();
  private readonly declarations = new Map<Node, Declaration>();
  private mentions: Map<Node, Node[]> | undefined;

  constructor(context: FileContext) {
    this.context = context;
    this.additions = new Additions(context);
  }

  scopeAt(node: Node): Scope {
    const inner = node.type.startsWith('Class') ? node : (callableOf(node) ?? node);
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
  declaredIn(namespace: TSESTree.TSModuleDeclaration): [string, Node][] {
    const variables = this.context.sourceCode.scopeManager?.acquire(namespace)?.variables ?? [];
    return variables.flatMap((variable) =>
      nodesOf(variable).map((node): [string, Node] => [variable.name, node]),
    );
  }

  private lookUp(name: string, node: Node): FileEntity | undefined {
    const { sourceCode } = this.context;
    let scope =
      (node.type === 'Program' && sourceCode.scopeManager?.acquire(node, true)) || sourceCode.getScope(node);
    for (; ; scope = scope.upper) {
      const variable = scope.set.get(name);
      // Inside a class its name is bound once more, without the declarations that merge with it.
      const isInnerName = scope.block.type === 'ClassDeclaration' && variable?.defs[0]?.node === scope.block;
      if (variable?.defs.length && !isInnerName) return this.entityFor(variable);
      if (!scope.upper) return undefined;
    }
  }

  private entityFor(key: Variable | Node): FileEntity {
    let entity = this.entities.get(key);
    if (!entity)
      this.entities.set(key, (entity = new FileEntity(this, 'defs' in key ? nodesOf(key) : [key])));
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
      doc: () => (doc ??= this.docOn(node)),
      exportComment: () =>
        (this.mentions ??= soleMentions(this.context))
          .get(node)
          ?.map((mention) => commentOn(this.context, mention))
          .find(Boolean)?.lenient.docComment,
      container: () => {
        let outer = node.parent;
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

/** The nodes that declare a variable. For a parameter or a part of a pattern, that is its own name. */
function nodesOf({ defs }: Variable): Node[] {
  return defs.map(({ node, name }) => ('id' in node && node.id === name ? node : name));
}
