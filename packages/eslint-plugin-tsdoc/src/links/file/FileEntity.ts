import type { TSESTree } from '@typescript-eslint/utils';
import type { Declaration, Entity, Found } from '../model.js';
import type { FileModel } from './FileModel.js';
import { Shape } from './Shape.js';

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
  private knownShape: Shape | undefined;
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
      isOpen ||= owner.shape.isOpen;
      for (const base of owner.shape.bases) {
        const entity = this.model.entityNamedBy(base);
        if (entity) owners.add(entity);
        else isOpen = true;
      }
    }
    return isOpen || BUILT_IN.test(name) || this.model.additions.hasMember(name) ? undefined : [];
  }

  memberNames(): Iterable<string> {
    return this.shape.members.keys();
  }

  /** A member that it declares itself. */
  ownMember(name: string): FileEntity | undefined {
    const nodes = this.shape.members.get(name);
    if (nodes && !this.children.has(name)) this.children.set(name, new FileEntity(this.model, nodes));
    return this.children.get(name);
  }

  private get shape(): Shape {
    if (this.knownShape) return this.knownShape;
    const shape = new Shape(this.nodes);
    for (const namespace of shape.namespaces) {
      for (const [name, node] of this.model.declaredIn(namespace)) shape.addMember(name, node);
    }
    shape.isOpen ||= this.nodes.some((node) => this.model.additions.mayExtend(node));
    return (this.knownShape = shape);
  }
}
