import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { problems } from '../messages/problems.js';
import { hasText } from '../nodes/hasText.js';
import type { DocBlock, DocComment, DocNode } from '../nodes/index.js';
import { isAsciiLetter, skipWhitespace } from '../text/characters.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import { Assembler } from './Assembler.js';
import { parseBlockTag } from './constructs/blockTag.js';
import { failCodeSpan, takeCodeSpan } from './constructs/codeSpan.js';
import { parseEscape } from './constructs/escape.js';
import { parseFence } from './constructs/fence.js';
import { parseHtmlTag } from './constructs/html.js';
import { parseInlineTag } from './constructs/inlineTag.js';
import { takePlainLink } from './constructs/plainLink.js';
import type { Cursor } from './Cursor.js';
import { Finding } from './Finding.js';
import { parseLenientConstruct } from './lenient/construct.js';
import { LimitPassed } from './limits.js';

/** A link, its reference, a member and its name. */
const NODES_OF_A_LINK = 4;

/** `comment = (prose | construct)*` */
export function parseComment(cursor: Cursor, comment: DocComment): void {
  const assembler = new Assembler(cursor, comment);
  let start = cursor.position;
  try {
    while ((start = cursor.skipProse()) < cursor.limit) addConstruct(cursor, assembler, start);
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    new Finding(cursor.source, problems.tooLarge, start, start + 1).report();
  }
  assembler.finish();
  checkComment(cursor, comment);
}

function addConstruct(cursor: Cursor, assembler: Assembler, start: number): void {
  const kind = cursor.peek();
  if (kind === TokenKind.Backtick && takeCodeSpan(cursor)) return assembler.defer(start, 1);
  if (kind === TokenKind.LeftCurlyBracket && assembler.acceptsLinks && takePlainLink(cursor)) {
    return assembler.defer(start, NODES_OF_A_LINK);
  }
  const node = cursor.isLenient ? parseLenientConstruct(cursor) : parseStrictConstruct(cursor);
  if (node) assembler.add(node);
}

/** A construct or, if it fails, its opening delimiter as error text. */
function parseStrictConstruct(cursor: Cursor): DocNode {
  const start = cursor.position;
  const node = cursor.attempt(parseConstruct);
  if (node) return node;
  const length = cursor.sees('```') ? 3 : cursor.sees('``') || cursor.sees('{@') ? 2 : 1;
  return cursor.recover(start, start + length);
}

function parseConstruct(cursor: Cursor): DocNode | undefined {
  switch (cursor.peek()) {
    case TokenKind.AtSign:
      return parseBlockTag(cursor);
    case TokenKind.LeftCurlyBracket:
      return parseInlineTag(cursor);
    case TokenKind.Backtick:
      return cursor.sees('```') ? parseFence(cursor) : failCodeSpan(cursor);
    case TokenKind.LessThan:
      return parseHtmlTag(cursor);
    case TokenKind.Backslash:
      return parseEscape(cursor);
    case TokenKind.GreaterThan:
      return cursor.fail(problems.strayGreaterThan);
    default:
      return cursor.fail(problems.strayRightBrace);
  }
}

/** Reports what is wrong with the comment as a whole. */
function checkComment(cursor: Cursor, comment: DocComment): void {
  const { deprecatedBlock, inheritDocTag, remarksBlock, summarySection } = comment;
  if (deprecatedBlock && !saysSomething(cursor, deprecatedBlock)) {
    const { _from: from, _to: to } = deprecatedBlock.blockTag;
    new Finding(cursor.source, problems.noDeprecationMessage, from, to).report(deprecatedBlock);
  }
  if (!inheritDocTag) return;
  if (remarksBlock) {
    const { blockTag } = remarksBlock;
    new Finding(cursor.source, problems.remarksWithInheritDoc, blockTag._from, blockTag._to).report(blockTag);
  }
  if (hasText(summarySection.nodes)) {
    const { id, word } = problems.summaryWithInheritDoc;
    const { log, commentRange } = cursor.source.context;
    log.addMessageForTextRange(id, word('', cursor.configuration), commentRange);
  }
}

/** A link without a label is no text in the strict dialect, but it does tell a reader what to use. */
function saysSomething(cursor: Cursor, { content }: DocBlock): boolean {
  // Most start with a word, and then the lint benchmark gains by not making their nodes.
  const start = skipWhitespace(cursor.source.buffer, content._from, content._to);
  if (start < content._to && isAsciiLetter(cursor.source.buffer.charCodeAt(start))) return true;
  if (hasText(content.nodes)) return true;
  const isLink = ({ kind }: DocNode): boolean => kind === DocNodeKind.LinkTag;
  return cursor.isLenient && content.nodes.some((paragraph) => paragraph.getChildNodes().some(isLink));
}
