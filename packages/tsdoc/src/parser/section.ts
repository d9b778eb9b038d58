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
  const paragraphs = new ParagraphBuilder(section, source);
  let from = section._from;
  let lifted: DocNode[] | undefined;

  for (let index = 0; index < constructs.length; index++) {
    const construct = constructs[index];
    paragraphs.addProse(from, typeof construct === 'number' ? construct : construct._from);
    if (typeof construct === 'number') {
      from = paragraphs.addDeferred(construct);
      continue;
    }
    from = construct._to;
    // A modifier or an inheritDoc tag interrupts the prose, but belongs to the comment.
    if (construct._parent !== section) lifted = appended(lifted, construct);
    else if (construct.kind === DocNodeKind.FencedCode) paragraphs.addFence(construct);
    else paragraphs.addConstruct(construct);
  }
  paragraphs.addProse(from, section._to);
  const children = paragraphs.children ?? [];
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

/** How far a paragraph has come. The end of a line moves each of the middle two on by one. */
const enum Stage {
  BeforeText,
  InTextLine,
  AfterTextLine,
  AfterBlankLine,
}

/** `paragraph = blank-line* text-line+ blank-line*` */
class ParagraphBuilder {
  /** The paragraphs and fences so far. The open paragraph reaches to the end of the section. */
  public children: DocNode[] | undefined = undefined;

  private readonly _section: DocSection;
  private readonly _source: CommentSource;
  private _paragraph: DocParagraph | undefined = undefined;
  private _stage = Stage.BeforeText;
  private _lineStart: number;
  private _line: number;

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
        // `Math.min` would go through floating point, which shows in the profile.
        const end = lineEnd < to ? lineEnd : to;
        // No line ends in whitespace.
        if (end === lineEnd || skipWhitespace(source.buffer, from, end) < end) this._noteText();
        appendText(this._paragraph ?? this._open(), from, end);
      }
      if (to <= lineEnd) return;
      from = this._line + 2 < lineBounds.length ? lineBounds[this._line + 2] : lineEnd + 1;
      appendBreak(this._paragraph ?? this._open(), lineEnd, from);
      if (this._stage === Stage.InTextLine || this._stage === Stage.AfterTextLine) this._stage++;
      this._lineStart = from;
    }
  }

  public addConstruct(node: DocNode): void {
    this._noteText();
    const paragraph = this._paragraph ?? this._open();
    node._parent = paragraph;
    paragraph._childList!.push(node);
  }

  /** Makes the code span or the plain link at a position, and returns its end. */
  public addDeferred(start: number): number {
    const source = this._source;
    const isCode = tokenKindAt(source.buffer, start) === TokenKind.Backtick;
    const node = isCode ? readCodeSpan(source, start) : readPlainLink(source, start);
    this.addConstruct(node);
    return node._to;
  }

  public addFence(fence: DocNode): void {
    if (this._paragraph) this._paragraph._to = fence._from;
    this._paragraph = undefined;
    this._stage = Stage.BeforeText;
    this._lineStart = fence._to;
    this.children = appended(this.children, fence);
  }

  private _noteText(): void {
    if (this._stage === Stage.AfterBlankLine) this._breakBeforeLine();
    this._stage = Stage.InTextLine;
  }

  /** Starts a paragraph with the current line. */
  private _open(): DocParagraph {
    const section = this._section;
    const paragraph = new DocParagraph({ configuration: section.configuration });
    paragraph._place(this._source, this._lineStart, section._to);
    paragraph._parent = section;
    paragraph._childList = [];
    this.children = appended(this.children, paragraph);
    return (this._paragraph = paragraph);
  }

  /** Ends the paragraph before the current line, which takes along the spacing that it has so far. */
  private _breakBeforeLine(): void {
    const nodes = this._paragraph!._childList!;
    this._paragraph!._to = this._lineStart;
    const paragraph = this._open();
    let first = nodes.length;
    while (nodes[first - 1]._from >= this._lineStart) first--;
    if (first === nodes.length) return;
    paragraph._childList = nodes.splice(first);
    for (const node of paragraph._childList) node._parent = paragraph;
  }
}

// Text and line breaks are the most common nodes. A store is quick only where it always meets the same class, so these
// two do without `_place`, which makes reading a tree about 5% faster in the benchmark.

function appendText(paragraph: DocParagraph, from: number, to: number): void {
  const node = new DocPlainText({ configuration: paragraph.configuration, text: '' });
  node._source = paragraph._source;
  node._from = from;
  node._to = to;
  node._parent = paragraph;
  paragraph._childList!.push(node);
}

function appendBreak(paragraph: DocParagraph, from: number, to: number): void {
  const node = new DocSoftBreak({ configuration: paragraph.configuration });
  node._source = paragraph._source;
  node._from = from;
  node._to = to;
  node._parent = paragraph;
  paragraph._childList!.push(node);
}
