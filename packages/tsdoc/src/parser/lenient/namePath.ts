import {
  DocDeclarationReference,
  type DocMemberIdentifier,
  DocMemberReference,
  DocMemberSelector,
  SelectorKind,
} from '../../nodes/index.js';
import type { CutsOf } from '../../nodes/parts.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import { packageNameIn } from '../constructs/referenceSource.js';
import type { Cursor } from '../Cursor.js';
import { makeIdentifier } from '../make.js';

/** `package/path!` as TypeDoc has it, or `package/path#` as TSDoc has it; alone, `!` means "global". */
const SOURCE = /(?:@?[\w.-][\w./-]*)?!|(?:@?[\w.-][\w./-]*)?#|@[\w.-]+\/[\w./-]+/y;
const MODULE_NAME = /@?[\w/-]+/y;
const SEPARATOR = /[.#~]/y;
const JSDOC_NAMESPACE = /(?:event|external):/y;
const IDENTIFIER = /[\p{ID_Continue}$#][\p{ID_Continue}$-]*/uy;
const MEANING = /\w+/y;

/**
 * A reference as JSDoc, TypeDoc and editors write it. It must reach to the cursor's limit.
 *
 * ```
 * name-path  =  source? (member (("." | "#" | "~") member)*)?
 * source     =  "module:" path | path? "!" | path? "#"
 * member     =  ("event:" | "external:")? (identifier | quoted) (":" meaning)? suffix?
 * ```
 */
export function parseNamePath(cursor: Cursor): DocDeclarationReference | undefined {
  const start = cursor.position;
  const cuts = parseSource(cursor);
  const memberReferences: DocMemberReference[] = [];
  while (cursor.peek() !== TokenKind.EndOfInput) {
    const member = parseMember(cursor, memberReferences.length > 0);
    if (!member) return undefined;
    memberReferences.push(member);
  }
  if (memberReferences.length === 0 && cuts.importHash === start) return undefined;
  const reference = new DocDeclarationReference({ configuration: cursor.configuration, memberReferences });
  return cursor.place(reference, start, cuts);
}

/** Moves past the source, if there is one, and gives the cuts of the reference. */
function parseSource(cursor: Cursor): CutsOf<DocDeclarationReference> {
  const start = cursor.position;
  const isModule = cursor.sees('module:');
  const name = isModule ? cursor.seek(start + 'module:'.length) : start;
  cursor.takeMatch(isModule ? MODULE_NAME : SOURCE);
  const text = cursor.textFrom(name).replace(/[!#]$/, '');
  if (isModule) cursor.takeMatch(SEPARATOR);
  return {
    jsdocModule: start,
    packageName: name,
    importPath: name + packageNameIn(text).length,
    importHash: name + text.length,
    memberReferences: cursor.position,
  };
}

function parseMember(cursor: Cursor, hasDot: boolean): DocMemberReference | undefined {
  const start = cursor.position;
  if (hasDot && !cursor.takeMatch(SEPARATOR)) return undefined;
  cursor.takeMatch(JSDOC_NAMESPACE);
  const name = cursor.position;
  const memberIdentifier = parseIdentifier(cursor);
  if (!memberIdentifier) return undefined;

  const colon = cursor.position;
  const selector = parseMeaning(cursor);
  const colonEnd = selector?._from ?? colon;
  const selectorEnd = selector?._to ?? colon;
  if (!takeSuffix(cursor)) return undefined;

  const { configuration } = cursor;
  const member = new DocMemberReference({ configuration, hasDot, memberIdentifier, selector });
  return cursor.place(member, start, {
    dot: start,
    memberIdentifier: name,
    colon,
    selector: colonEnd,
    callOrMeaning: selectorEnd,
  });
}

function parseIdentifier(cursor: Cursor): DocMemberIdentifier | undefined {
  const start = cursor.position;
  const quote = cursor.peek();
  const isQuoted =
    quote === TokenKind.DoubleQuote || quote === TokenKind.SingleQuote || quote === TokenKind.Backtick;
  const name = isQuoted ? cursor.advance() : start;
  if (isQuoted) cursor.skipWhile((kind) => kind !== quote);
  else cursor.takeMatch(IDENTIFIER);
  const nameEnd = cursor.position;
  if (nameEnd === name || (isQuoted && !cursor.take(quote))) return undefined;
  return makeIdentifier(cursor, start, name, nameEnd);
}

/** Moves past TypeDoc's `:meaning`, and gives a selector where TSDoc has one that means the same. */
function parseMeaning(cursor: Cursor): DocMemberSelector | undefined {
  const colon = cursor.position;
  if (!cursor.take(TokenKind.Colon)) return undefined;
  if (!cursor.takeMatch(MEANING)) return void cursor.seek(colon);
  const selector = new DocMemberSelector({
    configuration: cursor.configuration,
    selector: cursor.textFrom(colon + 1),
  });
  // TypeDoc counts overloads from 0 and TSDoc from 1, so a number is no selector.
  const isSelector =
    selector.selectorKind === SelectorKind.System || selector.selectorKind === SelectorKind.Label;
  return isSelector ? cursor.place(selector, colon + 1) : undefined;
}

/**
 * Moves past type arguments, a call's parentheses and array brackets, and says whether they are all closed.
 */
function takeSuffix(cursor: Cursor): boolean {
  let depth = 0;
  while (cursor.peek() !== TokenKind.EndOfInput) {
    const change = depthChange(cursor.peek());
    if (depth === 0 && (change <= 0 || (cursor.sees('[') && !cursor.sees('[]')))) break;
    depth += change;
    cursor.advance();
  }
  return depth === 0;
}

/** 1 for an opening bracket of any shape, -1 for a closing one, and 0 for other tokens. */
export function depthChange(kind: TokenKind): number {
  switch (kind) {
    case TokenKind.LeftParenthesis:
    case TokenKind.LeftSquareBracket:
    case TokenKind.LessThan:
      return 1;
    case TokenKind.RightParenthesis:
    case TokenKind.RightSquareBracket:
    case TokenKind.GreaterThan:
      return -1;
    default:
      return 0;
  }
}
