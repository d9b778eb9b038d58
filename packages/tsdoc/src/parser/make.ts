// Makes the nodes that both dialects share, each up to the cursor. An empty string stands for text that the
// node cuts from the source on first use.
import {
  DocBlock,
  DocBlockTag,
  DocDeclarationReference,
  DocFencedCode,
  DocLinkTag,
  DocMemberIdentifier,
  DocMemberReference,
  type DocMemberSelector,
  type DocMemberSymbol,
  DocParamBlock,
} from '../nodes/index.js';
import type { Cuts } from '../nodes/parts.js';
import type { Cursor } from './Cursor.js';

/** A block tag or a modifier. */
export function makeBlockTag(cursor: Cursor, start: number, tagName: string): DocBlockTag {
  return cursor.place(new DocBlockTag({ configuration: cursor.configuration, tagName }), start);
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
  cuts?: Cuts,
): DocParamBlock {
  return cursor.place(
    new DocParamBlock({ configuration: cursor.configuration, blockTag, parameterName }),
    blockTag._from,
    cuts,
  );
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
  return cursor.place(
    new DocLinkTag({ configuration: cursor.configuration, tagName, codeDestination }),
    cuts[0],
    cuts,
  );
}

/** A declaration reference. */
export function makeReference(
  cursor: Cursor,
  start: number,
  cuts: Cuts,
  memberReferences?: DocMemberReference[],
): DocDeclarationReference {
  return cursor.place(
    new DocDeclarationReference({ configuration: cursor.configuration, memberReferences }),
    start,
    cuts,
  );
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
  return cursor.place(
    new DocMemberIdentifier({ configuration: cursor.configuration, identifier }),
    start,
    cuts,
  );
}
