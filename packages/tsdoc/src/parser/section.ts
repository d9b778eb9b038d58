// The second half of parsing, which runs when someone first asks for a section's nodes. The first half has
// found the constructs and reported every problem; text, line breaks and paragraphs are what lies between.
// They are most of a tree, and a linter seldom looks at them.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { type DocNode, DocParagraph, DocPlainText, type DocSection, DocSoftBreak } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import { appended } from '../text/lists.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { tokenKindAt } from '../tokenizer/tokenize.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import { readCodeSpan } from './constructs/codeSpan.js';
import { readPlainLink } from './constructs/plainLink.js';

/** Something in a section that is not prose: a node, or the position of a code span or a plain link. */
export type Construct = DocNode | number;

const NO_CONSTRUCTS: ReadonlyArray<Construct> = [];

/** `section = (paragraph | fence)*` */
export function readSection(
  section: DocSection,
  source: CommentSource,
  constructs = NO_CONSTRUCTS,
): DocNode[] {
  const { buffer, lineBounds } = source;
  const { configuration, _to: end } = section;
  const paragraphs = new ParagraphBuilder(section, source);
  let line = source.lineAt(section._from);
  let next = 0;
  let lifted: DocNode[] | undefined;

  for (let from = section._from; from < end;) {
    const construct = next < constructs.length ? constructs[next] : end;
    const proseEnd = typeof construct === 'number' ? construct : construct._from;

    while (from < proseEnd) {
      while (from > lineBounds[line + 1]) line += 2;
      const lineEnd = lineBounds[line + 1];
      const to = Math.min(lineEnd, proseEnd);
      if (from < to) {
        const text = new DocPlainText({ configuration, text: '' })._place(source, from, to);
        text._parent = paragraphs.add(text, skipWhitespace(buffer, from, to) < to);
        from = to;
      }
      if (lineEnd < proseEnd) {
        from = line + 2 < lineBounds.length ? lineBounds[line + 2] : lineEnd + 1;
        const lineBreak = new DocSoftBreak({ configuration })._place(source, lineEnd, from);
        lineBreak._parent = paragraphs.endLine(lineBreak, from);
      }
    }
    if (from === end) break;

    next++;
    const node = typeof construct !== 'number' ? construct : readDeferred(source, construct);
    // A modifier or an inheritDoc tag interrupts the prose, but belongs to the comment.
    if (node !== construct || node._parent === section) {
      node._parent =
        node.kind === DocNodeKind.FencedCode ? paragraphs.addFence(node) : paragraphs.add(node, true);
    } else {
      lifted = appended(lifted, node);
    }
    from = node._to;
  }
  const children = paragraphs.finish(end);
  if (lifted) noteLifted(children, lifted);
  return children;
}

/** Tells each paragraph which of the comment's own tags stand in it. */
function noteLifted(children: ReadonlyArray<DocNode>, tags: ReadonlyArray<DocNode>): void {
  let index = 0;
  for (const tag of tags) {
    while (index < children.length && children[index]._to <= tag._from) index++;
    const child = children[index];
    if (child instanceof DocParagraph && child._from <= tag._from)
      child._lifted = appended(child._lifted, tag);
  }
}

function readDeferred(source: CommentSource, start: number): DocNode {
  const isCode = tokenKindAt(source.buffer, start) === TokenKind.Backtick;
  return isCode ? readCodeSpan(source, start) : readPlainLink(source, start);
}

/** `paragraph = blank-line* text-line+ blank-line*`. Each method that adds a node returns the node's parent. */
class ParagraphBuilder {
  private readonly _section: DocSection;
  private readonly _source: CommentSource;
  private _children: DocNode[] | undefined = undefined;

  private _paragraph: DocParagraph | undefined = undefined;
  private _nodes: DocNode[] = [];
  private _hasText = false;
  private _hasTrailingBlank = false;

  /** The position at which the current line starts, and the index of its first node. */
  private _lineStart: number;
  private _firstOfLine = 0;
  private _lineHasText = false;

  public constructor(section: DocSection, source: CommentSource) {
    this._section = section;
    this._source = source;
    this._lineStart = section._from;
  }

  public add(node: DocNode, isText: boolean): DocParagraph {
    if (isText && !this._lineHasText) {
      if (this._hasTrailingBlank) this._breakBeforeLine();
      this._hasText = this._lineHasText = true;
    }
    const paragraph = this._paragraph ?? this._open();
    this._nodes.push(node);
    return paragraph;
  }

  public endLine(lineBreak: DocSoftBreak, nextLineStart: number): DocParagraph {
    const paragraph = this._paragraph ?? this._open();
    this._hasTrailingBlank = this._hasText && !this._lineHasText;
    this._lineStart = nextLineStart;
    this._firstOfLine = this._nodes.push(lineBreak);
    this._lineHasText = false;
    return paragraph;
  }

  public addFence(fence: DocNode): DocSection {
    this._close(fence._from);
    this._children = appended(this._children, fence);
    this._lineStart = fence._to;
    return this._section;
  }

  public finish(end: number): DocNode[] {
    this._close(end);
    return this._children ?? [];
  }

  private _open(): DocParagraph {
    const paragraph = new DocParagraph({ configuration: this._section.configuration });
    paragraph._place(this._source, this._lineStart, this._lineStart)._parent = this._section;
    if (this._nodes.length > 0) this._nodes = [];
    paragraph._childList = this._nodes;
    this._children = appended(this._children, paragraph);
    return (this._paragraph = paragraph);
  }

  private _close(end: number): void {
    if (this._paragraph) this._paragraph._to = end;
    this._paragraph = undefined;
    this._firstOfLine = 0;
    this._hasText = this._lineHasText = this._hasTrailingBlank = false;
  }

  /** Starts a paragraph with the current line, which so far has only spacing. */
  private _breakBeforeLine(): void {
    const spacing =
      this._nodes.length > this._firstOfLine ? this._nodes.splice(this._firstOfLine) : undefined;
    this._close(this._lineStart);
    if (spacing) for (const node of spacing) node._parent = this.add(node, false);
  }
}
