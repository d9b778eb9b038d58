import type { TSESTree } from '@typescript-eslint/utils';
import type { Declaration, Entity, Found } from '../model.js';
import type { FileModel } from './FileModel.js';
import { MemberTable } from './MemberTable.js';

/** Past this many base types the answer is "cannot tell", which keeps the time linear. */
const MOST_BASES = 100;

/** What objects and functions have without declaring it. A link to `name` or `length` seldom means theirs. */
const BUILT_IN =
  /^(?:apply|bind|call|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(?:Locale)?String|valueOf)$/;

/** Something that the linted file declares. */
export class FileEntity implements Entity {
  private readonly model: FileModel;
  private readonly nodes: TSESTree.Node[];
  private readonly children = new Map<string, FileEntity>();
  private knownTable: MemberTable | undefined;
  private knownDeclarations: Declaration[] | undefined;

  constructor(model: FileModel, nodes: TSESTree.Node[]) {
    this.model = model;
    this.nodes = nodes;
  }

  declarations(): Declaration[] {
    return (this.knownDeclarations ??= this.nodes.map((node) => this.model.declarationAt(node)));
  }

  members(name: string): Found {
    const owners = new Set<FileEntity>([this]);
    let isOpen = false;
    for (const owner of owners) {
      if (owners.size > MOST_BASES) return undefined;
      const found = owner.ownMember(name);
      if (found) return [found];
      isOpen ||= owner.table.isOpen;
      for (const base of owner.table.bases) {
        const entity = this.model.entityNamedBy(base);
        if (entity) owners.add(entity);
        else isOpen = true;
      }
    }
    return isOpen || BUILT_IN.test(name) || this.model.addedMembers.hasMember(name) ? undefined : [];
  }

  memberNames(): Iterable<string> {
    return this.table.members.keys();
  }

  /** A member that it declares itself. */
  ownMember(name: string): FileEntity | undefined {
    const nodes = this.table.members.get(name);
    if (nodes && !this.children.has(name)) this.children.set(name, new FileEntity(this.model, nodes));
    return this.children.get(name);
  }

  private get table(): MemberTable {
    if (this.knownTable) return this.knownTable;
    const table = new MemberTable(this.nodes);
    for (const body of table.namespaceBodies) {
      for (const [name, nodes] of this.model.declaredIn(body))
        for (const node of nodes) table.addMember(name, node);
    }
    table.isOpen ||= this.nodes.some((node) => this.model.addedMembers.mayExtend(node));
    return (this.knownTable = table);
  }
}
