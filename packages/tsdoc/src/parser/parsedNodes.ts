// The constructors with which the parser makes its most common nodes. Each gives an instance of the public class,
// and sets every field once. A store is quick only where it always meets the same class, which neither a base
// constructor nor a shared function does; that is why the first lines repeat. The benchmark shows a gain of 10%.
import {
  DocBlock,
  DocBlockTag,
  DocCodeSpan,
  DocDeclarationReference,
  DocLinkTag,
  DocMemberIdentifier,
  DocMemberReference,
  type DocNode,
  DocParagraph,
  DocParamBlock,
  DocPlainText,
  DocSection,
  DocSoftBreak,
} from '../nodes/index.js';
import type { Cuts } from '../nodes/parts.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';

/** A node with its private fields. A test compares them with those that its class sets. */
type Fields = Record<string, unknown>;

function constructorOf<Node extends DocNode, Values extends unknown[]>(
  { prototype }: { prototype: Node },
  fill: (this: Fields, ...parameters: Values) => void,
): new (...parameters: Values) => Node {
  return Object.assign(fill, { prototype }) as never;
}

/** Prose, whose text stays in the source. */
export const ParsedText = constructorOf(
  DocPlainText,
  function (source: CommentSource, from: number, to: number, parent: DocParagraph) {
    this.configuration = source.context.configuration;
    this._parent = parent;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
  },
);

/** A line end in prose. */
export const ParsedBreak = constructorOf(
  DocSoftBreak,
  function (source: CommentSource, from: number, to: number, parent: DocParagraph) {
    this.configuration = source.context.configuration;
    this._parent = parent;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
  },
);

/** A paragraph without nodes. */
export const ParsedParagraph = constructorOf(
  DocParagraph,
  function (source: CommentSource, from: number, to: number, parent: DocSection) {
    this.configuration = source.context.configuration;
    this._parent = parent;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
    this._childList = [];
    this._lifted = undefined;
  },
);

/** A code span with one backtick on each side. */
export const ParsedCodeSpan = constructorOf(
  DocCodeSpan,
  function (source: CommentSource, from: number, to: number) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
    this._code = source.buffer.slice(from + 1, to - 1);
  },
);

/** A block tag or a modifier. */
export const ParsedBlockTag = constructorOf(
  DocBlockTag,
  function (source: CommentSource, from: number, to: number) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
    this._tagName = source.buffer.slice(from, to);
  },
);

/** A section, which ends when the next one starts. */
export const ParsedSection = constructorOf(
  DocSection,
  function (source: CommentSource, from: number, to: number, parent: DocNode) {
    this.configuration = source.context.configuration;
    this._parent = parent;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
    this._childList = this._reader = this._constructs = undefined;
  },
);

/** A block, which grows when its content ends. */
export const ParsedBlock = constructorOf(
  DocBlock,
  function (source: CommentSource, from: number, to: number, tag: DocBlockTag) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = undefined;
    this._blockTag = tag;
    this._content = new ParsedSection(source, to, to, this as never);
    tag._parent = this as never;
  },
);

/** The same for a parameter. */
export const ParsedParamBlock = constructorOf(
  DocParamBlock,
  function (
    source: CommentSource,
    from: number,
    to: number,
    tag: DocBlockTag,
    name: string,
    cuts: Cuts | undefined,
  ) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = cuts;
    this._blockTag = tag;
    this._content = new ParsedSection(source, to, to, this as never);
    this._parameterName = name;
    tag._parent = this as never;
  },
);

/** A link. */
export const ParsedLink = constructorOf(
  DocLinkTag,
  function (
    source: CommentSource,
    from: number,
    to: number,
    cuts: Cuts,
    tagName: string,
    reference: DocDeclarationReference | undefined,
  ) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = cuts;
    this._tagName = tagName;
    this._urlDestination = this._linkText = undefined;
    this._codeDestination = reference;
    if (reference) reference._parent = this as never;
  },
);

/** A declaration reference, which takes over the list of its members. */
export const ParsedReference = constructorOf(
  DocDeclarationReference,
  function (source: CommentSource, from: number, to: number, cuts: Cuts, members: DocMemberReference[]) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = cuts;
    this._packageName = this._importPath = undefined;
    this._memberReferences = members;
    for (const member of members) member._parent = this as never;
  },
);

/** A member that has a name and no selector. */
export const ParsedMember = constructorOf(
  DocMemberReference,
  function (
    source: CommentSource,
    from: number,
    to: number,
    cuts: Cuts,
    hasDot: boolean,
    name: DocMemberIdentifier,
  ) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = cuts;
    this._hasDot = hasDot;
    this._memberIdentifier = name;
    this._memberSymbol = this._selector = undefined;
    name._parent = this as never;
  },
);

/** A member's name. Only a quoted one has cuts. */
export const ParsedIdentifier = constructorOf(
  DocMemberIdentifier,
  function (source: CommentSource, from: number, to: number, identifier: string, cuts?: Cuts) {
    this.configuration = source.context.configuration;
    this._parent = undefined;
    this._source = source;
    this._from = from;
    this._to = to;
    this._parts = cuts;
    this._identifier = identifier;
  },
);
