// A short cut for the links that most comments have. It gives the same nodes as the full grammar in link.ts and
// reference.ts, and is here because the benchmark shows links to take a third of all parsing without it.
import { SYSTEM_SELECTORS } from '../../nodes/DocMemberSelector.js';
import {
  DocDeclarationReference,
  type DocLinkTag,
  DocMemberIdentifier,
  DocMemberReference,
} from '../../nodes/index.js';
import { NO_CUTS } from '../../nodes/parts.js';
import { Char } from '../../text/characters.js';
import { appended } from '../../text/lists.js';
import type { CommentSource } from '../../tokenizer/CommentSource.js';
import { tokenEnd, tokenKindAt } from '../../tokenizer/tokenize.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';
import { makeLinkTag } from '../make.js';

const OPENER = '{@link ';
const NAME = `(?!(?:${SYSTEM_SELECTORS.join('|')})\\b)[A-Za-z_]\\w*`;
const OPENER_AND_NAMES = new RegExp(`\\{@link ${NAME}(?:\\.${NAME}){0,9}(?=[ }])`, 'y');
const OPENER_AND_URL = /\{@link https?:\/\/[^\s{}|\\]+/y;
const SEPARATOR = ' | ';
const SEPARATOR_AND_LABEL = / \| (?!\s)[^\n{}|\\]+(?<!\s)(?=\})/y;

/** `plain-link = "{@link " (url | name ("." name)*) (" | " label)? "}"`, within one line */
export function parsePlainLink(cursor: Cursor): DocLinkTag | undefined {
  const start = cursor.position;
  const isUrl = !cursor.takeMatch(OPENER_AND_NAMES);
  if (isUrl && !cursor.takeMatch(OPENER_AND_URL)) return undefined;
  const content = start + OPENER.length;
  const destinationEnd = cursor.position;
  const hasLabel = cursor.peek() !== TokenKind.RightCurlyBracket;
  if (hasLabel && !cursor.takeMatch(SEPARATOR_AND_LABEL)) return undefined;

  const closer = cursor.position;
  const pipe = hasLabel ? destinationEnd + 1 : closer;
  const label = hasLabel ? destinationEnd + SEPARATOR.length : closer;
  // The space after a reference belongs to its last member.
  const url = isUrl ? content : pipe;
  const urlEnd = isUrl ? destinationEnd : pipe;
  // prettier-ignore
  const cuts = [
    start, start + 1, content - 1, content, url, urlEnd, pipe, hasLabel ? pipe + 1 : closer, label, closer, closer,
    cursor.advance(),
  ];
  const link = makeLinkTag(cursor, cuts, '@link');
  if (!isUrl) link._codeDestination = readNames;
  return link;
}

/** Makes the reference of a plain link, when someone first asks for it. */
function readNames(source: CommentSource, linkStart: number): DocDeclarationReference {
  const { configuration } = source.context;
  const { buffer } = source;
  const start = linkStart + OPENER.length;
  let memberReferences: DocMemberReference[] | undefined;
  let end = start;
  do {
    const from = end;
    const hasDot = from > start;
    const name = hasDot ? from + 1 : from;
    const nameEnd = tokenEnd(buffer, name, source.end);
    end = buffer.charCodeAt(nameEnd) === Char.Space ? nameEnd + 1 : nameEnd;
    const memberIdentifier = new DocMemberIdentifier({
      configuration,
      identifier: buffer.slice(name, nameEnd),
    });
    const member = new DocMemberReference({
      configuration,
      hasDot,
      memberIdentifier: memberIdentifier._place(source, name, nameEnd),
    });
    member._parts =
      end > nameEnd ? [from, name, name, name, name, nameEnd, end] : hasDot ? [from, name] : NO_CUTS;
    memberReferences = appended(memberReferences, member._place(source, from, end));
  } while (tokenKindAt(buffer, end) === TokenKind.Period);

  const reference = new DocDeclarationReference({ configuration, memberReferences });
  reference._parts = NO_CUTS;
  return reference._place(source, start, end);
}
