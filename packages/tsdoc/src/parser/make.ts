// Makes the nodes that both dialects share, each up to the cursor. An empty string stands for text that the
// node cuts from the source on first use.
import {
  type DocBlock,
  type DocBlockTag,
  type DocDeclarationReference,
  DocFencedCode,
  type DocLinkTag,
  type DocMemberIdentifier,
  DocMemberReference,
  type DocMemberSelector,
  type DocMemberSymbol,
  type DocParamBlock,
} from '../nodes/index.js';
import type { Cuts } from '../nodes/parts.js';
import type { Cursor } from './Cursor.js';
import {
  ParsedBlock,
  ParsedBlockTag,
  ParsedIdentifier,
  ParsedLink,
  ParsedParamBlock,
  ParsedReference,
} from './parsedNodes.js';

/** A block tag or a modifier. */
export function makeBlockTag(cursor: Cursor, start: number): DocBlockTag {
  return new ParsedBlockTag(cursor.source, start, cursor.endNode());
}

/** A block, which grows when its content ends. */
export function makeBlock(cursor: Cursor, blockTag: DocBlockTag): DocBlock {
  return new ParsedBlock(cursor.source, blockTag._from, cursor.endNode(), blockTag);
}

/** A parameter's block, which grows when its content ends. */
export function makeParamBlock(
  cursor: Cursor,
  blockTag: DocBlockTag,
  parameterName: string,
  cuts?: Cuts,
): DocParamBlock {
  return new ParsedParamBlock(cursor.source, blockTag._from, cursor.endNode(), blockTag, parameterName, cuts);
}

/** Fenced code. */
export function makeFencedCode(cursor: Cursor, cuts: Cuts, code = ''): DocFencedCode {
  return cursor.place(
    new DocFencedCode({ configuration: cursor.configuration, language: '', code }),
    cuts[0],
    cuts,
  );
}

/** A link. */
export function makeLinkTag(
  cursor: Cursor,
  cuts: Cuts,
  tagName: string,
  codeDestination?: DocDeclarationReference,
): DocLinkTag {
  return new ParsedLink(cursor.source, cuts[0], cursor.endNode(), cuts, tagName, codeDestination);
}

/** A declaration reference. */
export function makeReference(
  cursor: Cursor,
  start: number,
  cuts: Cuts,
  memberReferences: DocMemberReference[] = [],
): DocDeclarationReference {
  return new ParsedReference(cursor.source, start, cursor.endNode(), cuts, memberReferences);
}

/** One step of a declaration reference. */
export function makeMember(
  cursor: Cursor,
  start: number,
  cuts: Cuts,
  hasDot: boolean,
  memberIdentifier?: DocMemberIdentifier,
  selector?: DocMemberSelector,
  memberSymbol?: DocMemberSymbol,
): DocMemberReference {
  const { configuration } = cursor;
  return cursor.place(
    new DocMemberReference({ configuration, hasDot, memberIdentifier, memberSymbol, selector }),
    start,
    cuts,
  );
}

/** A member's name. Only a quoted one has cuts. */
export function makeIdentifier(
  cursor: Cursor,
  start: number,
  identifier: string,
  cuts?: Cuts,
): DocMemberIdentifier {
  return new ParsedIdentifier(cursor.source, start, cursor.endNode(), identifier, cuts);
}
