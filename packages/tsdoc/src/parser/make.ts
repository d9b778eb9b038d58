// Makes the nodes that both dialects share, each up to the cursor. An empty string stands for text that the
// node cuts from the source on first use.
import {
  DocBlock,
  DocBlockTag,
  type DocDeclarationReference,
  DocFencedCode,
  DocLinkTag,
  DocMemberIdentifier,
  DocParamBlock,
} from '../nodes/index.js';
import type { CutsOf } from '../nodes/parts.js';
import type { Cursor } from './Cursor.js';

/** A block tag or a modifier. */
export function makeBlockTag(cursor: Cursor, start: number): DocBlockTag {
  const tag = new DocBlockTag({ configuration: cursor.configuration, tagName: cursor.textFrom(start) });
  return cursor.place(tag, start);
}

/** A block, which grows when its content ends. */
export function makeBlock(cursor: Cursor, blockTag: DocBlockTag): DocBlock {
  return cursor.place(new DocBlock({ configuration: cursor.configuration, blockTag }), blockTag._from);
}

/** A parameter's block, which grows when its content ends. */
export function makeParamBlock(
  cursor: Cursor,
  blockTag: DocBlockTag,
  parameterName: string,
  cuts?: CutsOf<DocParamBlock>,
): DocParamBlock {
  const block = new DocParamBlock({ configuration: cursor.configuration, blockTag, parameterName });
  return cursor.place(block, blockTag._from, cuts);
}

/** Fenced code. */
export function makeFencedCode(cursor: Cursor, cuts: CutsOf<DocFencedCode>, code = ''): DocFencedCode {
  const fence = new DocFencedCode({ configuration: cursor.configuration, language: '', code });
  return cursor.place(fence, cuts.openingFence, cuts);
}

/** A link. */
export function makeLinkTag(
  cursor: Cursor,
  cuts: CutsOf<DocLinkTag>,
  tagName: string,
  codeDestination?: DocDeclarationReference,
): DocLinkTag {
  const link = new DocLinkTag({ configuration: cursor.configuration, tagName, codeDestination });
  return cursor.place(link, cuts.openingDelimiter, cuts);
}

/** A member's name, which is in quotes if it starts after `start`. */
export function makeIdentifier(
  cursor: Cursor,
  start: number,
  name: number,
  nameEnd: number,
): DocMemberIdentifier {
  const { configuration, source } = cursor;
  const identifier = new DocMemberIdentifier({ configuration, identifier: source.text(name, nameEnd) });
  return cursor.place(identifier, start, { leftQuote: start, identifier: name, rightQuote: nameEnd });
}
