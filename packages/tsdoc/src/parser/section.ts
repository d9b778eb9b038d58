// The second half of parsing, which runs when someone first asks for a section's nodes. The first half has
// found the constructs and reported every problem; text, line breaks and paragraphs are what lies between.
// They are most of a tree, and a linter seldom looks at them.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { type DocNode, DocParagraph, type DocSection } from '../nodes/index.js';
import { skipWhitespace } from '../text/characters.js';
import { appended } from '../text/lists.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { tokenKindAt } from '../tokenizer/tokenize.js';
import { TokenKind } from '../tokenizer/TokenKind.js';
import { readCodeSpan } from './constructs/codeSpan.js';
import { readPlainLink } from './constructs/plainLink.js';
import { ParsedBreak, ParsedParagraph, ParsedText } from './parsedNodes.js';

/** Something in a section that is not prose: a node, or the position of a code span or a plain link. */
export type Construct = DocNode | number;

const NO_CONSTRUCTS: ReadonlyArray<Construct> = [];
const NO_NODES: DocNode[] = [];

/** `section = (paragraph | fence)*` */
export function readSection(
  section: DocSection,
  source: CommentSource,
  constructs = NO_CONSTRUCTS,
): DocNode[] {
  const paragraphs = new ParagraphBuilder(section, source);
  let from = section._from;
  let lifted: DocNode[] | undefined;

  for (let index = 0; index < constructs.length; index++) {
    const construct = constructs[index];
    const isDeferred = typeof construct === 'number';
    const node = isDeferred ? readDeferred(source, construct) : construct;
    paragraphs.addProse(from, isDeferred ? construct : node._from);
    from = node._to;
    // A modifier or an inheritDoc tag interrupts the prose, but belongs to the comment.
    if (!isDeferred && node._parent !== section) lifted = appended(lifted, node);
    else if (!isDeferred && node.kind === DocNodeKind.FencedCode) paragraphs.addFence(node);
    else paragraphs.addConstruct(node);
  }
  paragraphs.addProse(from, section._to);
  const children = paragraphs.finish(section._to);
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

/** `paragraph = blank-line* text-line+ blank-line*` */
class ParagraphBuilder {
  private readonly _section: DocSection;
  private readonly _source: CommentSource;
  private _children: DocNode[] | undefined = undefined;

  private _paragraph: DocParagraph | undefined = undefined;
  private _nodes = NO_NODES;
  private _hasText = false;
  private _hasTrailingBlank = false;

  /** The position at which the current line starts, and the index of its first node. */
  private _lineStart: number;
  private _line: number;
  private _firstOfLine = 0;
  private _lineHasText = false;

  public constructor(section: DocSection, source: CommentSource) {
    this._section = section;
    this._source = source;
    this._lineStart = section._from;
    this._line = source.lineAt(section._from);
  }

  public addProse(from: number, to: number): void {
    const source = this._source;
    const { lineBounds } = source;
    while (from < to) {
      while (from > lineBounds[this._line + 1]) this._line += 2;
      const lineEnd = lineBounds[this._line + 1];
      if (from < lineEnd) {
        const end = Math.min(lineEnd, to);
        // No line ends in whitespace.
        const paragraph = this._paragraphFor(
          end === lineEnd || skipWhitespace(source.buffer, from, end) < end,
        );
        this._nodes.push(new ParsedText(source, from, end, paragraph));
      }
      if (to <= lineEnd) return;
      from = this._line + 2 < lineBounds.length ? lineBounds[this._line + 2] : lineEnd + 1;
      this._endLine(lineEnd, from);
    }
  }

  public addConstruct(node: DocNode): void {
    node._parent = this._paragraphFor(true);
    this._nodes.push(node);
  }

  public addFence(fence: DocNode): void {
    this._close(fence._from);
    this._children = appended(this._children, fence);
    this._lineStart = fence._to;
  }

  public finish(end: number): DocNode[] {
    this._close(end);
    return this._children ?? [];
  }

  /** The paragraph that the next node of the line goes in. */
  private _paragraphFor(isText: boolean): DocParagraph {
    if (isText && !this._lineHasText) {
      if (this._hasTrailingBlank) this._breakBeforeLine();
      this._hasText = this._lineHasText = true;
    }
    return this._paragraph ?? this._open([]);
  }

  private _endLine(lineEnd: number, nextLineStart: number): void {
    const lineBreak = new ParsedBreak(
      this._source,
      lineEnd,
      nextLineStart,
      this._paragraph ?? this._open([]),
    );
    this._hasTrailingBlank = this._hasText && !this._lineHasText;
    this._lineStart = nextLineStart;
    this._firstOfLine = this._nodes.push(lineBreak);
    this._lineHasText = false;
  }

  private _open(nodes: DocNode[]): DocParagraph {
    const paragraph = new ParsedParagraph(
      this._source,
      this._lineStart,
      this._lineStart,
      this._section,
      nodes,
    );
    this._nodes = nodes;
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
    const spacing = this._nodes.length > this._firstOfLine ? this._nodes.splice(this._firstOfLine) : [];
    this._close(this._lineStart);
    const paragraph = this._open(spacing);
    for (const node of spacing) node._parent = paragraph;
  }
}
