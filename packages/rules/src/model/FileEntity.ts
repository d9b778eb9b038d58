import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import { declaredIn } from '../declarations/bindings.js';
import { dottedName } from '../declarations/overloads.js';
import type { SourceFile } from '../source/SourceFile.js';
import { addedMembersOf, isMergeable } from './AddedMembers.js';
import type { FileModel } from './FileModel.js';
import { Doubt, MemberTable } from './MemberTable.js';
import type { Declaration, Entity, Found } from './model.js';

/** Past this many base types the answer is "cannot tell", which keeps the time linear. */
const MOST_BASES = 100;

/** What objects and functions have without declaring it. A link to `name` or `length` seldom means theirs. */
const BUILT_IN =
  /^(?:apply|bind|call|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf)$/;

/** Something that a file declares. */
export class FileEntity implements Entity {
  readonly model: FileModel;
  /** Its declarations. */
  readonly nodes: TSESTree.Node[];
  private mergeable: TSESTree.Node[] | undefined;
  private readonly key: TSESTree.Node[] | TSESTree.Node;
  private knownDoubt: Doubt | undefined;
  private knownDeclarations: Declaration[] | undefined;

  constructor(model: FileModel, key: TSESTree.Node[] | TSESTree.Node) {
    this.model = model;
    this.key = key;
    this.nodes = Array.isArray(key) ? key : [key];
  }

  /** The declarations that merge into it. */
  declarations(): Declaration[] {
    return (this.knownDeclarations ??= this.nodes.map((node) => this.model.declarationAt(node)));
  }

  members(name: string): Found {
    const found = this.search(name);
    if (Array.isArray(found)) return found;
    return found === Doubt.None && !BUILT_IN.test(name) ? [] : undefined;
  }

  /** The members of a name, own or inherited; or else why it may have one all the same. */
  search(name: string): Entity[] | Doubt {
    let doubt = Doubt.None;
    for (const owner of this.lineage()) {
      if (!owner) return Doubt.Unknown;
      const isFromSyntax = owner instanceof FileEntity;
      const found = isFromSyntax ? owner.ownMembers(name) : owner.members(name);
      if (found?.length) return found;
      doubt = Math.max(doubt, isFromSyntax ? owner.doubtAbout(name) : found ? Doubt.None : Doubt.Derived);
    }
    return doubt;
  }

  /** The names of its members, inherited ones included. */
  allMemberNames(): string[] {
    return [...this.lineage()].flatMap((owner) => [...(owner?.memberNames() ?? [])]);
  }

  memberNames(): Iterable<string> {
    return this.table.members.keys();
  }

  /** A member that it declares itself. */
  ownMembers(name: string): Entity[] {
    const nodes = this.table.members.get(name);
    return nodes ? [this.model.entityFor(nodes)] : [];
  }

  /** What it leaves open about the name of a member whose computed key it is. */
  doubtAsKey(): Doubt {
    const node = this.nodes.find((declaration) => declaration.type === 'VariableDeclarator');
    const value = node?.id.typeAnnotation?.typeAnnotation ?? node?.init;
    if (value?.type === 'TSTypeOperator' && value.operator === 'unique') return Doubt.None;
    if (!value || /Literal|As/.test(value.type)) return Doubt.Derived;
    return value.type === 'CallExpression' && /^Symbol(?:\.for)?$/.test(dottedName(value.callee) ?? '')
      ? Doubt.None
      : Doubt.Indexed;
  }

  /**
   * Itself and all whose members it has, the nearest first. A last `undefined` stands for any that are
   * unknown.
   */
  private *lineage(): Generator<Entity | undefined> {
    const seen = new Set<Entity>();
    let isComplete = true;
    function unseen(entities: Found): Entity[] {
      if (!entities) isComplete = false;
      return entities?.filter((entity) => !seen.has(entity) && seen.add(entity)) ?? [];
    }

    // Each round goes through some entities and their bases. What other files add to those waits for the next,
    // since finding it takes a search of the project.
    let owners = unseen([this]);
    for (let firstToMerge = 0; owners.length > 0; firstToMerge = owners.length) {
      for (const owner of owners) {
        if (seen.size > MOST_BASES) return yield undefined;
        yield owner;
        if (!(owner instanceof FileEntity)) continue;
        for (const base of owner.table.bases)
          for (const entity of unseen(owner.model.entitiesNamedBy(base))) owners.push(entity);
      }
      owners = owners
        .slice(firstToMerge)
        .flatMap((owner) => (owner instanceof FileEntity ? unseen(owner.merged()) : []));
    }
    if (!isComplete) yield undefined;
  }

  private doubtAbout(name: string): Doubt {
    const { model, table } = this;
    if (model.addedMembers.hasMember(name)) return Doubt.Unknown;
    return (this.knownDoubt ??= table.computedKeys.reduce(
      (most, key) => Math.max(most, model.doubtAbout(key)),
      table.doubt,
    ));
  }

  private merged(): Found {
    const node = (this.mergeable ??= this.nodes.filter(isMergeable)).at(-1);
    return node ? this.model.mergedWith(node) : [];
  }

  private get table(): MemberTable {
    return tableOf(this.key, this.model.file);
  }
}

/** It follows from one file alone, so all models of that file share it. */
const tableOf = memoize((key: TSESTree.Node[] | TSESTree.Node, file: SourceFile) => {
  const declarations = [key].flat();
  const table = new MemberTable(declarations);
  for (const body of table.namespaceBodies) {
    for (const [name, nodes] of declaredIn(body, file)) for (const node of nodes) table.addMember(name, node);
  }
  if (declarations.some((node) => addedMembersOf(file).mayExtend(node))) table.addDoubt(Doubt.Unknown);
  return table;
});
