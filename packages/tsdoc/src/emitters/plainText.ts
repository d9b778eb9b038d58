import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocHtmlEndTag, DocHtmlStartTag, DocNode } from '../nodes/index.js';
import { walk } from '../transforms/walk.js';
import { type Chapter, isPrivate, leadOf, withoutTagLayout } from './outline.js';
import { labelOf, oneLine, shownCode, shownContent, writtenText } from './shownText.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';

// Any other name, as in `Queue<Parcel>` or `npm install <name>`, is more likely to be one of the author's words.
const INLINE_ELEMENT =
  /^(?:[abiqsu]|abbr|big|caption|center|cite|code|del|dfn|em|font|img|ins|kbd|mark|samp|small|span|strike|strong|su[bp]|tt|var|wbr)$/;
const CELL_ELEMENT = /^t[dh]$/;
const BLOCK_ELEMENT =
  /^(?:blockquote|[bht]r|d[dlt]|details|div|figcaption|figure|h[1-6]|li|[ou]l|p|pre|section|summary|table|tbody|tfoot|thead)$/;

/** The text of a node that is no block and holds none. */
export function nodeAsText(root: DocNode): string {
  const lines = linesOf(root);
  // A piece of a line keeps its spaces, so that a caller can put such pieces together.
  const isPiece = root.kind === DocNodeKind.PlainText || root.kind === DocNodeKind.SoftBreak;
  return isPiece ? lines.join('\n') : joined(lines);
}

/** A heading and its blocks; empty if they have nothing to say. */
export function chapterAsText({ heading, layout, blocks }: Chapter): string {
  if (layout === 'example') {
    const [title, ...body] = linesOf(blocks[0].content);
    return [`${heading}: ${title.trim()}`.trim(), joined(body, false)].filter(Boolean).join('\n');
  }
  const entries = blocks.map(entry).filter(Boolean);
  if (entries.length === 0) return layout === 'notice' || layout === 'custom' ? heading : '';
  if (layout !== 'list') return `${heading}: ${entries.join('\n\n')}`;
  return [`${heading}:`, ...entries.map((text) => `- ${text.replace(/\n(?!\n)/g, '\n  ')}`)].join('\n');
}

function entry(block: DocBlock): string {
  const text = joined(withoutTagLayout(linesOf(block.content)));
  return [leadOf(block, shownCode), text].filter(Boolean).join(': ');
}

/** Lines as one text, without blank ones at either end. */
function joined(lines: ReadonlyArray<string>, trimsFirstLine = true): string {
  const text = lines.map((line) => line.trimEnd()).join('\n');
  return trimsFirstLine ? text.trim() : text.replace(/^\n+/, '').trimEnd();
}

function linesOf(root: DocNode): string[] {
  const lines = [''];
  let owesBlankLine = false;
  const isBlank = (back: number): boolean => !lines.at(-back)?.trim();
  const add = (text: string): void => {
    // A parsed paragraph ends with its own blank lines, and a built one with none.
    while (owesBlankLine && !(isBlank(1) && isBlank(2))) lines.push('');
    owesBlankLine = false;
    const [first, ...others] = text.split('\n');
    lines[lines.length - 1] += first;
    for (const line of others) lines.push(line);
  };

  walk(root, {
    enter(node) {
      if (node.kind === DocNodeKind.FencedCode) {
        owesBlankLine = false;
        // What stands before the backticks is a list marker or some words, or else only indentation.
        if (isBlank(1) && lines.length > 1) lines.pop();
        add(`\n${shownCode(node.code).trimEnd()}\n`);
        return 'skip';
      }
      const text = inlineText(node);
      if (text) add(text);
      return text !== undefined || isPrivate(node) ? 'skip' : undefined;
    },
    leave: (node) => void (owesBlankLine ||= node.kind === DocNodeKind.Paragraph),
  });
  return lines;
}

/** The text of a node within a line; `undefined` for one whose text is that of its children. */
function inlineText(node: AnyDocNode): string | undefined {
  switch (node.kind) {
    case DocNodeKind.EscapedText:
      return node.decodedText;
    case DocNodeKind.CodeSpan:
      return shownCode(node.code);
    case DocNodeKind.LinkTag:
      return labelOf(node).join('');
    case DocNodeKind.InlineTag:
      return shownContent(node);
    case DocNodeKind.InheritDocTag:
      return '';
    case DocNodeKind.HtmlStartTag:
    case DocNodeKind.HtmlEndTag:
      return htmlText(node);
    default:
      return inlineAsTsdoc(node) || undefined;
  }
}

function htmlText(tag: DocHtmlStartTag | DocHtmlEndTag): string {
  if (INLINE_ELEMENT.test(tag.name)) return '';
  if (CELL_ELEMENT.test(tag.name)) return tag.kind === DocNodeKind.HtmlEndTag ? ' ' : '';
  return BLOCK_ELEMENT.test(tag.name) ? '\n' : oneLine(writtenText(tag));
}
