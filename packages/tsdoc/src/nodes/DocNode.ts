import type { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import type { DocTreeJson } from '../emitters/json/DocNodeJson.js';
import { treeAsJson } from '../emitters/json/treeAsJson.js';
import type { TextRange } from '../text/TextRange.js';
import { CommentSource } from '../tokenizer/CommentSource.js';
import type { Cuts, CutsOf, Excerpts } from './parts.js';

/** What every node that is built from values needs: the configuration that it belongs to. */
export interface IDocNodeParameters {
  /** The configuration that the node is made for. */
  configuration: TSDocConfiguration;
}

/** What every node that is built from a comment's tokens needs. `parsed` tells the two forms apart. */
export interface IDocNodeParsedParameters {
  /** The configuration that the node is made for. */
  configuration: TSDocConfiguration;
  /** Tells these parameters from those of a node that is built from values. */
  parsed: true;
}

/** A node of a comment's tree. */
export abstract class DocNode {
  /** The configuration that the node was made for. */
  public readonly configuration: TSDocConfiguration;

  /** @internal */
  public _parent: DocNode | undefined = undefined;
  /** The comment that the parser found this node in. @internal */
  public _source: CommentSource | undefined = undefined;
  /** The position there of its first token. @internal */
  public _from = 0;
  /** The position after its last token. @internal */
  public _to = 0;
  /**
   * Its cuts, until someone asks for its excerpts; from then on, those. A subclass names its cuts. @internal
   */
  public _parts: Cuts | Excerpts | undefined = undefined;

  public constructor(parameters: IDocNodeParameters | IDocNodeParsedParameters) {
    this.configuration = parameters.configuration;
  }

  /** Whether constructor parameters describe a node by its tokens. */
  public static isParsedParameters(
    parameters: IDocNodeParameters | IDocNodeParsedParameters,
  ): parameters is IDocNodeParsedParameters {
    return (parameters as IDocNodeParsedParameters).parsed === true;
  }

  /** A {@link DocNodeKind}, or the name under which a custom class is registered. */
  public abstract get kind(): DocNodeKind | string;

  /** The first node that received this one as a child. */
  public get parent(): DocNode | undefined {
    this._parent?._settleChildren();
    return this._parent;
  }

  /** Lets a subclass keep a `parent` property of its own. @internal */
  public set parent(parent: DocNode | undefined) {
    this._parent = parent;
  }

  /** Where the parser found the node; `undefined` for one that was built. */
  public get textRange(): TextRange | undefined {
    // A subclass that was written for Microsoft's parser may have a `_source` of its own.
    return this._source instanceof CommentSource ? this._source.range(this._from, this._to) : undefined;
  }

  /** The children, excerpts included. */
  public getChildNodes(): ReadonlyArray<DocNode> {
    const children: DocNode[] = [];
    for (const child of this.onGetChildNodes()) {
      if (child !== undefined) children.push(child);
    }
    return children;
  }

  /** The node and everything under it as plain data, which is also what `JSON.stringify` writes. */
  public toJSON(): DocTreeJson {
    return treeAsJson(this, DocNode.prototype.toJSON);
  }

  /** A subclass lists its children here, and may leave `undefined` for an absent one. */
  protected onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return [];
  }

  /** Makes any children that are still to be made. @internal */
  public _settleChildren(): void {}

  /** Records where the parser found the node, and where its parts start. @internal */
  public _place(source: CommentSource, from: number, to: number, cuts?: CutsOf<this>): this {
    this._source = source;
    this._from = from;
    this._to = to;
    // After a branch V8 forgets the node's class, so this comes last. First, it would slow reading by a tenth.
    if (cuts) this._parts = cuts;
    return this;
  }
}

/** Makes a node the parent of a child that has none yet, and returns the child. */
export function adopt<Child extends DocNode | undefined>(parent: DocNode, child: Child): Child {
  if (child !== undefined && child._parent === undefined) child._parent = parent;
  return child;
}

/**
 * Replaces the `kind` getter of a class with its value. Code that switches on `kind` meets too many classes
 * for a getter to be inlined, and the benchmark shows the calls to take 4% of reading a tree. It is called
 * after the class, since old bundlers cannot read a `static` block.
 */
export function fixKind({ prototype }: { prototype: DocNode }): void {
  Object.defineProperty(prototype, 'kind', { value: prototype.kind });
}
