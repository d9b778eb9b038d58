// The two main functions are long on purpose. V8 then compiles each by itself, with the constructors inlined,
// and not as part of its caller, whose budget for inlining is spent. The benchmark shows a gain of 2 to 4%.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { problems, quote } from '../messages/problems.js';
import { hasText } from '../nodes/hasText.js';
import type { DocBlock, DocNode } from '../nodes/index.js';
import { isAsciiLetter, skipWhitespace } from '../text/characters.js';
import type { TextRange } from '../text/TextRange.js';
import { CommentSource } from '../tokenizer/CommentSource.js';
import { frameComment } from '../tokenizer/framing.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import { Assembler } from './Assembler.js';
import { parseBlockTag } from './constructs/blockTag.js';
import { failCodeSpan, takeCodeSpan } from './constructs/codeSpan.js';
import { parseEscape } from './constructs/escape.js';
import { parseFence } from './constructs/fence.js';
import { parseHtmlTag } from './constructs/html.js';
import { parseInlineTag } from './constructs/inlineTag.js';
import { takePlainLink } from './constructs/plainLink.js';
import { Cursor } from './Cursor.js';
import { Finding } from './Finding.js';
import { parseLenientConstruct } from './lenient/construct.js';
import { LimitPassed } from './limits.js';
import { ParserContext } from './ParserContext.js';

/** A link, its reference, a member and its name. */
const NODES_OF_A_LINK = 4;

/** Finds the comment at the start of a range, parses it, and reports what is wrong with it as a whole. */
export function parseComment(configuration: TSDocConfiguration, range: TextRange): ParserContext {
  const context = new ParserContext(configuration, range);
  const { docComment, log } = context;
  const frame = frameComment(range);
  if ('fault' in frame) {
    const { id, word } = problems[frame.fault];
    log.addMessageForTextRange(id, word(quote(frame.range.toString()), {}), frame.range);
    return context;
  }

  const source = new CommentSource(context, frame);
  const cursor = new Cursor(source);
  docComment._place(source, cursor.position, cursor.limit);
  const assembler = new Assembler(cursor, docComment);
  parseBody(cursor, assembler);
  assembler.finish();

  const { deprecatedBlock, inheritDocTag, remarksBlock } = docComment;
  if (deprecatedBlock && !saysSomething(cursor, deprecatedBlock)) {
    const { blockTag } = deprecatedBlock;
    new Finding(source, problems.noDeprecationMessage, blockTag._from, blockTag._to).report(deprecatedBlock);
  }
  if (inheritDocTag && remarksBlock) {
    const { blockTag } = remarksBlock;
    new Finding(source, problems.remarksWithInheritDoc, blockTag._from, blockTag._to).report(blockTag);
  }
  if (inheritDocTag && hasText(docComment.summarySection.nodes)) {
    const { id, word } = problems.summaryWithInheritDoc;
    log.addMessageForTextRange(id, word('', {}), context.commentRange);
  }
  return context;
}

/**
 * `body = (prose | construct)*`. A strict construct that fails leaves its opening delimiter as error text.
 */
function parseBody(cursor: Cursor, assembler: Assembler): void {
  let start = cursor.position;
  try {
    while ((start = cursor.skipProse()) < cursor.limit) {
      const kind = cursor.peek();
      let node: DocNode | undefined;
      if (kind === TokenKind.Backtick && takeCodeSpan(cursor)) {
        assembler.defer(start, 1);
      } else if (kind === TokenKind.LeftCurlyBracket && assembler.acceptsLinks && takePlainLink(cursor)) {
        assembler.defer(start, NODES_OF_A_LINK);
      } else if (cursor.isLenient) {
        if ((node = parseLenientConstruct(cursor))) assembler.add(node);
      } else if (kind === TokenKind.AtSign) {
        const tag = parseBlockTag(cursor);
        if (tag) assembler.addBlockTag(tag);
        else assembler.add(recover(cursor, start));
      } else {
        if (kind === TokenKind.LeftCurlyBracket) node = parseInlineTag(cursor);
        else if (kind === TokenKind.Backtick)
          node = cursor.sees('```') ? parseFence(cursor) : failCodeSpan(cursor);
        else if (kind === TokenKind.LessThan) node = parseHtmlTag(cursor);
        else if (kind === TokenKind.Backslash) node = parseEscape(cursor);
        else
          cursor.fail(kind === TokenKind.GreaterThan ? problems.strayGreaterThan : problems.strayRightBrace);
        assembler.add(node ?? recover(cursor, start));
      }
    }
  } catch (error) {
    if (!(error instanceof LimitPassed)) throw error;
    new Finding(cursor.source, problems.tooLarge, start, start + 1).report();
  }
}

function recover(cursor: Cursor, start: number): DocNode {
  cursor.seek(start);
  const length = cursor.sees('```') ? 3 : cursor.sees('``') || cursor.sees('{@') ? 2 : 1;
  return cursor.recover(start, start + length);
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
