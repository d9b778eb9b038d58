// A short cut for the links that most comments have. It gives the same nodes as the full grammar in link.ts and
// reference.ts, and is here because the benchmark shows links to take a third of all parsing without it.
import { SYSTEM_SELECTORS } from '../../nodes/DocMemberSelector.js';
import {
  DocDeclarationReference,
  DocLinkTag,
  DocMemberIdentifier,
  DocMemberReference,
} from '../../nodes/index.js';
import { Char } from '../../text/characters.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';
import { tokenEnd, tokenKindAt } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';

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

  const link = new DocLinkTag({
    configuration: source.context.configuration,
    tagName: '@link',
    codeDestination,
  });
  return link._place(source, start, closer + 1, {
    openingDelimiter: start,
    tagName: start + 1,
    spacingAfterTagName: content - 1,
    codeDestination: content,
    urlDestination: isUrl ? content : undefined,
    spacingAfterDestination: urlEnd,
    pipe,
    spacingAfterPipe: pipeEnd,
    linkText: label,
    closingDelimiter: closer,
  });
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
  const reference = new DocDeclarationReference({
    configuration: source.context.configuration,
    memberReferences,
  });
  return reference._place(source, start, member._to, { memberReferences: start });
}

function readMember(source: CommentSource, start: number, name: number, nameEnd: number): DocMemberReference {
  const { configuration } = source.context;
  const end = source.buffer.charCodeAt(nameEnd) === Char.Space ? nameEnd + 1 : nameEnd;
  const memberIdentifier = new DocMemberIdentifier({
    configuration,
    identifier: source.buffer.slice(name, nameEnd),
  });
  memberIdentifier._place(source, name, nameEnd, { identifier: name });
  const member = new DocMemberReference({ configuration, hasDot: start < name, memberIdentifier });
  return member._place(source, start, end, {
    dot: start,
    memberIdentifier: name,
    spacingAfterMember: nameEnd,
  });
}
