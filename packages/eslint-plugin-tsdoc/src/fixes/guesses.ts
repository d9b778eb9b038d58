import { type DocInlineTag, DocNodeKind, type ParserMessage, TSDocMessageId } from '@tsdoc-kit/tsdoc';
import { factsOf } from '@tsdoc-kit/tsdoc/internal';
import { type CommentText, rangeOf } from '../reading/CommentText.js';
import { type Change, insert, replace } from './edits.js';
import { guessReference } from './links.js';

const JAVADOC_CODE = /\{@code ([^{}`\n]{1,200})\}/y;

function guessTag(text: CommentText, message: ParserMessage): Change[] {
  const { textRange, docNode } = message;
  const nearest = factsOf(message).meantTag;
  const guesses = nearest
    ? [{ suggestion: `Write "${nearest}".`, edits: [replace(textRange, nearest)] }]
    : [];
  const code = text.match(JAVADOC_CODE, textRange.pos - 1);
  if (code) {
    const edits = [replace({ pos: code.index, end: code.index + code[0].length }, `\`${code[1]}\``)];
    guesses.push({ suggestion: 'Put the code in backticks.', edits });
  }
  if (docNode?.kind === DocNodeKind.BlockTag && !text.startsLine(textRange.pos)) {
    guesses.push({ suggestion: 'Escape the "@", so that it is text.', edits: [insert(textRange.pos, '\\')] });
  }
  return guesses;
}

function guessAtBraces({ textRange, docNode }: ParserMessage): Change[] {
  if (docNode?.kind !== DocNodeKind.InlineTag) return [];
  const { pos, end } = rangeOf(docNode);
  const edits = [replace({ pos, end: pos + 1 }), replace({ pos: end - 1, end })];
  const asLink = { suggestion: 'Write "{@link …}".', edits: [replace(textRange, '@link')] };
  return [
    ...((docNode as DocInlineTag).tagName === '@see' ? [asLink] : []),
    { suggestion: 'Remove the braces.', edits },
  ];
}

function guessLinkEnd(text: CommentText, { textRange }: ParserMessage): Change[] {
  const tag = text.match(/\{@\w+[ \t]+[^\s{}|*]{0,200}[^\s{}|*.,;:)]/y, textRange.pos)?.[0];
  return tag
    ? [
        {
          suggestion: 'Close the tag after its first word.',
          edits: [insert(textRange.pos + tag.length, '}')],
        },
      ]
    : [];
}

/** What to suggest for a mistake that the lenient dialect cannot read either. */
export function guessesFor(text: CommentText, message: ParserMessage): Change[] {
  switch (message.messageId) {
    case TSDocMessageId.UndefinedTag:
      return guessTag(text, message);
    case TSDocMessageId.TagShouldNotHaveBraces:
      return guessAtBraces(message);
    case TSDocMessageId.InlineTagMissingRightBrace:
    case TSDocMessageId.InlineTagUnescapedBrace:
      return guessLinkEnd(text, message);
    case TSDocMessageId.CodeSpanMissingDelimiter:
      return [
        {
          suggestion: 'Escape the backtick, so that it is text.',
          edits: [insert(message.textRange.pos, '\\')],
        },
      ];
    default:
      return guessReference(text, message);
  }
}
