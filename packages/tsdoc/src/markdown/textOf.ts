// The Markdown that an author wrote in a part of a comment: without stars, private text and the tags that show
// nothing. It is taken from the nodes, so that a tree which was built or edited has one too.
import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { backticksAround, inlineAsTsdoc } from '../emitters/tsdoc/inline.js';
import type { AnyDocNode, DocBlock, DocFencedCode, DocNode } from '../nodes/index.js';
import { indexAfter, matchAt, type Range } from '../text/ranges.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { walk } from '../transforms/walk.js';
import { endOfBlock, startsWithDecorator } from './decorators.js';
import { MarkdownText, MASK } from './MarkdownText.js';
import { isPrivate, privateRangesOf } from './privateText.js';

/** An escape that the parser left in prose is none, as in a lenient `\d\.\d`; but TSDoc knows no `\_`. */
const LITERAL_BACKSLASH = /\\[!-/:-@[-^`{-~]/g;
/** The parser drops it, but to Markdown it may be a hard break or a part of code. */
const TRAILING_SPACING = /[ \t]+(?=\r?\n)/y;

type Mask = (piece: string) => string;
const unmasked: Mask = (piece) => piece;

/** Whether a block tag is JSDoc's mark of the summary. */
export function isDescriptionTag({ tagName }: { tagName: string }): boolean {
  return /^@desc(?:ription)?$/i.test(tagName);
}

function builtFence({ language, code }: DocFencedCode): string {
  const backticks = backticksAround(code, 3);
  const info = language.replace(/\s/g, ' ').replaceAll('`', '&#96;');
  return `${backticks}${info}\n${code.replace(/[^\n]$/, '$&\n')}${backticks}\n`;
}

class Collector {
  public readonly text = new MarkdownText();
  private readonly _showsPrivateText: boolean;
  private readonly _isExample: boolean;
  /** How many line ends follow the last visible character. */
  private _lineEnds = Infinity;
  /** Where the last node that shows ends in the source. A gap after it is a tag that shows nothing. */
  private _shownEnd = 0;
  private _lastBlock: DocNode | undefined = undefined;
  private _owesBlankLine = false;
  private _lineHasLabel = false;
  private _endsWithSpacing = true;

  public constructor(showsPrivateText: boolean, isExample: boolean) {
    this._isExample = isExample;
    this._showsPrivateText = showsPrivateText;
  }

  public enter(node: AnyDocNode): 'skip' | undefined {
    switch (node.kind) {
      case DocNodeKind.Paragraph:
        this._startBlock(node);
        return undefined;
      case DocNodeKind.FencedCode:
        this._startBlock(node);
        this._addFence(node);
        break;
      case DocNodeKind.PlainText:
        this._addDecoratorsBefore(node);
        this._addProse(node);
        break;
      case DocNodeKind.SoftBreak:
        this._addDecoratorsBefore(node);
        this._endLine(node);
        break;
      case DocNodeKind.BlockTag:
        if (isDescriptionTag(node) && this._lineEnds > 0) return 'skip';
        this._add(node);
        break;
      case DocNodeKind.ErrorText:
      case DocNodeKind.EscapedText:
        this._add(node);
        break;
      case DocNodeKind.CodeSpan:
        // Strict TSDoc misreads spans that cross lines or have longer delimiters, so backticks are paired anew.
        if (node._source) this._add(node);
        else this._addConstruct(node);
        break;
      case DocNodeKind.HtmlStartTag:
      case DocNodeKind.HtmlEndTag:
        // A line break within a tag starts no block.
        this._add(node, (piece) => piece.replaceAll('\n', ' '));
        break;
      case DocNodeKind.InlineTag:
        if (meaningOf(node) === '@LABEL') {
          this._lineHasLabel = true;
          return 'skip';
        }
        this._addConstruct(node);
        break;
      case DocNodeKind.LinkTag:
      case DocNodeKind.DeclarationReference:
      case DocNodeKind.HtmlAttribute:
      case DocNodeKind.MemberReference:
      case DocNodeKind.MemberIdentifier:
      case DocNodeKind.MemberSymbol:
      case DocNodeKind.MemberSelector:
        this._addConstruct(node);
        break;
      case DocNodeKind.InheritDocTag:
        break;
      default:
        return isPrivate(node) ? 'skip' : undefined;
    }
    this._shownEnd = node._to;
    return 'skip';
  }

  public leave(node: AnyDocNode): void {
    if (node.kind !== DocNodeKind.Paragraph && node.kind !== DocNodeKind.FencedCode) return;
    this._lastBlock = node;
    this._owesBlankLine = !node._source;
  }

  /** Adds a stretch of a comment as it is written, up to any private text. */
  public copy(source: CommentSource, { pos, end }: Range, mask = unmasked): void {
    const { buffer, lineBounds } = source;
    end = Math.min(end, this._privateStart(source, pos));
    for (let line = source.lineAt(pos); pos < end && line < lineBounds.length; line += 2) {
      const lineEnd = lineBounds[line + 1];
      const lineBreak = end > lineEnd ? `${matchAt(TRAILING_SPACING, buffer, lineEnd)?.[0] ?? ''}\n` : '';
      this._append(buffer.slice(pos, Math.min(end, lineEnd)) + lineBreak, mask, pos);
      pos = lineBounds[line + 2] ?? end;
    }
  }

  private _privateStart(source: CommentSource | undefined, from: number): number {
    const hidden = source && !this._showsPrivateText ? privateRangesOf(source) : [];
    return hidden[indexAfter(hidden, from)]?.pos ?? Infinity;
  }

  /** Parsed blocks that were neighbours have their own blank lines between them. */
  private _startBlock({ _source, _from }: DocNode): void {
    const last = this._lastBlock;
    this._owesBlankLine = !(_source && _source === last?._source && _from === last._to);
    this._shownEnd = _from;
  }

  /** In the code of an example, the parser takes `@sealed` for a modifier. */
  private _addDecoratorsBefore({ _source: source, _from: end }: DocNode): void {
    const pos = this._shownEnd;
    if (!this._isExample || !source || pos >= end || !startsWithDecorator(source, pos)) return;
    this.copy(source, { pos, end });
    this._shownEnd = end;
  }

  /** A line that only looks blank must not end its paragraph. The first is kept, as the line of a tag. */
  private _endLine(node: DocNode): void {
    const looksBlank = this._lineHasLabel && this._lineEnds === 1;
    this._lineHasLabel = false;
    if (looksBlank) return;
    if (node._source && node._from > this._shownEnd) this._append('\n', unmasked, node._from);
    else this._add(node);
  }

  private _addProse(node: DocNode): void {
    const { _source: source, _from: from, _to: end } = node;
    const words = inlineAsTsdoc(node);
    const mask: Mask = (piece) =>
      piece.replace(LITERAL_BACKSLASH, (_, index) => {
        const pos = this.text.written.length + index;
        this.text.constructs.set(pos, { pos, end: pos + 2 });
        return MASK + MASK;
      });
    if (!source) return this._append(words, mask);
    // The spacing after a tag that shows nothing is no indentation.
    const followsTag = this._endsWithSpacing && from > this._shownEnd;
    this.copy(source, { pos: followsTag ? end - words.trimStart().length : from, end }, mask);
  }

  private _addFence(node: DocFencedCode): void {
    if (!node._source) return this._append(builtFence(node));
    this._payBlankLine();
    const pos = this.text.written.length;
    this._add(node);
    if (!this._isPublic(node)) return;
    // Strict TSDoc lets text follow the closing backticks.
    if (this._lineEnds === 0) this._append('\n');
    const firstLine = node._source.lineBounds[node._source.lineAt(node._from) + 1];
    const spacing = matchAt(TRAILING_SPACING, node._source.buffer, firstLine)?.[0] ?? '';
    const known = { pos, end: this.text.written.length - 1, form: 'fenced' } as const;
    this.text.knownCode.set(pos + firstLine - node._from + spacing.length, known);
  }

  private _addConstruct(node: AnyDocNode): void {
    if (!this._isPublic(node)) return this._add(node);
    this._payBlankLine();
    const pos = this.text.written.length;
    this._add(node, ({ length }) => MASK.repeat(length));
    this.text.constructs.set(pos, { pos, end: this.text.written.length, node });
  }

  private _isPublic({ _source, _from, _to }: DocNode): boolean {
    return this._privateStart(_source, _from) >= _to;
  }

  private _add(node: DocNode, mask = unmasked): void {
    if (node._source) this.copy(node._source, { pos: node._from, end: node._to }, mask);
    else this._append(inlineAsTsdoc(node), mask);
  }

  private _payBlankLine(): void {
    for (; this._owesBlankLine && this._lineEnds < 2; this._lineEnds++) this.text.append('\n');
    this._owesBlankLine = false;
  }

  private _append(written: string, mask = unmasked, origin?: number): void {
    this._payBlankLine();
    // A carriage return alone ends a line in Markdown, though not in TSDoc.
    const piece = written.replace(/\r\n?/g, '\n');
    this.text.append(piece, mask(piece), origin);
    if (piece) this._endsWithSpacing = /\s/.test(piece[piece.length - 1]);
    if (piece.trim()) this._lineEnds = 0;
    if (piece.endsWith('\n')) this._lineEnds++;
  }
}

/** The Markdown under a node. If that is the content of an `example`, its decorators are a part of it. */
export function textOf(root: DocNode, showsPrivateText: boolean, example?: DocBlock): MarkdownText {
  const collector = new Collector(showsPrivateText, example !== undefined);
  walk(root, { enter: (node) => collector.enter(node), leave: (node) => collector.leave(node) });
  if (example?._source) collector.copy(example._source, { pos: example._to, end: endOfBlock(example) });
  return collector.text;
}
