// A short cut for the links that most comments have. It gives the same nodes as the full grammar in link.ts and
// reference.ts, and is here because the benchmark shows links to take a third of all parsing without it.
import { SYSTEM_SELECTORS } from '../../nodes/DocMemberSelector.js';
import type { DocDeclarationReference, DocLinkTag, DocMemberReference } from '../../nodes/index.js';
import { NO_CUTS } from '../../nodes/parts.js';
import { Char } from '../../text/characters.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';
import { tokenEnd, tokenKindAt } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { ParsedIdentifier, ParsedLink, ParsedMember, ParsedReference } from '../parsedNodes.js';

const NAME = String.raw`(?!(?:${SYSTEM_SELECTORS.join('|')})\b)[A-Za-z_]\w*`;
const URL = String.raw`https?://[^\s{}|\\]+`;
const LABEL = String.raw`(?!\s)[^\n{}|\\]+(?<!\s)`;
const PLAIN_LINK = new RegExp(
  String.raw`\{@link (?:${URL}|${NAME}(?:\.${NAME}){0,2})(?: \| ${LABEL})?\}`,
  'y',
);

/** Moves past `plain-link = "{@link " (url | name ("." name)*) (" | " label)? "}"`, within one line. */
export function takePlainLink(cursor: Cursor): boolean {
  return cursor.takeMatch(PLAIN_LINK);
}

/** Makes the node of a link that `takePlainLink` has moved past. */
export function readPlainLink(source: CommentSource, start: number): DocLinkTag {
  const { buffer } = source;
  const content = start + '{@link '.length;
  const wordEnd = tokenEnd(buffer, content, source.end);
  const isUrl = tokenKindAt(buffer, wordEnd) === TokenKind.Colon;
  const codeDestination = isUrl ? undefined : readNames(source, content, wordEnd);

  let urlEnd = codeDestination?._to ?? wordEnd;
  while (isUrl && buffer[urlEnd] !== ' ' && buffer[urlEnd] !== '}') urlEnd++;
  const hasLabel = tokenKindAt(buffer, urlEnd) !== TokenKind.RightCurlyBracket;
  const closer = hasLabel ? buffer.indexOf('}', urlEnd) : urlEnd;
  const pipe = hasLabel && isUrl ? urlEnd + 1 : urlEnd;
  const pipeEnd = hasLabel ? pipe + 1 : closer;
  const label = hasLabel ? pipe + 2 : closer;

  // prettier-ignore
  const cuts = [
    start, start + 1, content - 1, content, isUrl ? content : urlEnd, urlEnd, pipe, pipeEnd, label, closer, closer,
    closer + 1,
  ];
  return new ParsedLink(source, start, closer + 1, cuts, '@link', codeDestination);
}

/** `name ("." name)* " "?`; the space belongs to the last member. */
function readNames(source: CommentSource, start: number, firstNameEnd: number): DocDeclarationReference {
  let member = readMember(source, start, start, firstNameEnd);
  const memberReferences = [member];
  while (tokenKindAt(source.buffer, member._to) === TokenKind.Period) {
    const dot = member._to;
    member = readMember(source, dot, dot + 1, tokenEnd(source.buffer, dot + 1, source.end));
    memberReferences.push(member);
  }
  return new ParsedReference(source, start, member._to, NO_CUTS, memberReferences);
}

function readMember(source: CommentSource, start: number, name: number, nameEnd: number): DocMemberReference {
  const hasDot = start < name;
  const end = source.buffer.charCodeAt(nameEnd) === Char.Space ? nameEnd + 1 : nameEnd;
  const identifier = new ParsedIdentifier(source, name, nameEnd, source.buffer.slice(name, nameEnd));
  const cuts = hasDot || end > nameEnd ? [start, name, name, name, name, nameEnd, end] : NO_CUTS;
  return new ParsedMember(source, start, end, cuts, hasDot, identifier);
}
