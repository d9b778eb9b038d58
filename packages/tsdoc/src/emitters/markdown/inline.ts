import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type { Span } from '../../markdown/spans.js';
import type { DocLinkTag } from '../../nodes/index.js';
import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import { labelOf, labelPiecesOf, oneLine, shownCode, shownFor } from '../shownText.js';
import { escapeAddress, isScriptAddress, targetAsMarkdown } from './addresses.js';
import { codeSpan, escapeLabel, escapeProse, escapeText, keptHtml, keptMath } from './escaping.js';
import type { Labels } from './Labels.js';

/** Keeps the delimiters of two neighbouring code spans from becoming one run. */
export const ZERO_WIDTH_SPACE = '&#8203;';

/**
 * Copies prose, emphasis and all. Every `<`, `{`, backtick and `](` in it is either understood and written in
 * a form that has one reading, or escaped, so that a renderer finds no HTML, expression, code or link that we
 * did not.
 */
class InlineWriter {
  public readonly pieces: string[] = [];
  private readonly _options: MarkdownEmitterOptions;
  private readonly _labels: Labels;
  /** For each link that is open, the index of the first piece of its text. */
  private readonly _links: number[] = [];
  /** The index of the first piece after the last code span. */
  private _afterCode = -1;

  public constructor(options: MarkdownEmitterOptions, labels: Labels) {
    this._options = options;
    this._labels = labels;
  }

  public write(span: Span): unknown {
    const { pieces } = this;
    const { written } = span;
    switch (span.kind) {
      case 'text':
        return this._writeProse(written);
      case 'literal':
        return pieces.push(escapeText(written));
      case 'softBreak':
        return pieces.push('\n');
      case 'hardBreak':
        return pieces.push(written.startsWith('\\') ? '\\\n' : '  \n');
      case 'html':
        return pieces.push(this._options.html === 'keep' ? keptHtml(written) : escapeText(oneLine(written)));
      case 'math':
        return pieces.push(keptMath(oneLine(written)));
      case 'code':
        return this._writeCode(span.code);
      case 'footnote':
        return pieces.push(`[${this._labels.ofFootnote(span.label)}]`);
      case 'autolink':
        return this._writeLink(span.address, [
          escapeText(isScriptAddress(span.address) ? written : written.slice(1, -1)),
        ]);
      case 'linkStart':
      case 'linkEnd':
        if (isScriptAddress(span.target.destination)) return this._writeProse(oneLine(written));
        return span.kind === 'linkStart' ? this._links.push(pieces.push(written)) : this._endLink(span);
      case 'tag': {
        if (span.node.kind === DocNodeKind.LinkTag) return this._writeLinkTag(span.node, written);
        const { text, isCode } = shownFor(span.node);
        return isCode ? this._writeCode(text) : pieces.push(escapeText(text));
      }
    }
  }

  private _writeProse(text: string): void {
    const followsBracket = text.startsWith('(') && this.pieces.at(-1)?.endsWith(']');
    this.pieces.push((followsBracket ? '\\' : '') + escapeProse(text));
  }

  private _endLink({ target, label }: Span & { kind: 'linkStart' | 'linkEnd' }): void {
    const { pieces } = this;
    const start = this._links.pop()!;
    if (label === undefined) return void pieces.push(`](${targetAsMarkdown(target)})`);
    const name = this._labels.of(label, target);
    pieces.push(pieces.length === start + 1 && pieces[start] === name ? ']' : `][${name}]`);
  }

  private _writeLinkTag(link: DocLinkTag, written: string): void {
    const { codeDestination, urlDestination } = link;
    const label = labelOf(link);
    if (!label.trim()) return void this.pieces.push(escapeText(oneLine(written)));
    const address = codeDestination
      ? this._options.resolveLink?.(codeDestination)
      : urlDestination?.replace(/^www\./i, 'https://$&');
    const isCode = this._leadsTo(address) ? link.tagNameWithUpperCase === '@LINKCODE' : codeDestination;
    if (isCode) return this._writeLink(address, ['', label]);
    const pieces = labelPiecesOf(link).map((piece, index) => (index % 2 ? shownCode : escapeLabel)(piece));
    this._writeLink(address, pieces.length > 0 ? pieces : [escapeText(label)]);
  }

  /** A link holds no link. */
  private _leadsTo(address: string | undefined): address is string {
    return Boolean(address) && this._links.length === 0 && !isScriptAddress(address!);
  }

  /** The pieces of the label are Markdown and code in turn. */
  private _writeLink(address: string | undefined, label: readonly string[]): void {
    const { pieces } = this;
    const isLink = this._leadsTo(address);
    // After an exclamation mark it would be an image.
    if (isLink) pieces.push((pieces.pop() ?? '').replace(/(?<!\\)!$|(?<=\\\\)!$/, '\\!'), '[');
    label.forEach((piece, index) => {
      // A definition's label ends at `]:` even within backticks.
      if (index % 2 === 1 && !piece.includes(']:')) this._writeCode(piece);
      else if (piece) pieces.push(index % 2 === 1 ? escapeText(piece) : piece);
    });
    if (isLink) pieces.push(`](${escapeAddress(address)})`);
  }

  private _writeCode(code: string): void {
    const { pieces } = this;
    if (code === '') return;
    if (pieces.length === this._afterCode) pieces.push(ZERO_WIDTH_SPACE);
    if (this._options.html !== 'keep') this._defuseBareAddress();
    this._afterCode = pieces.push(codeSpan(code));
  }

  /** A renderer that links bare addresses would take a backtick after one for a part of it. */
  private _defuseBareAddress(): void {
    const { pieces } = this;
    for (
      let index = pieces.length - 1, word = 0;
      word === 0 && index >= Math.max(this._afterCode, 0);
      index--
    ) {
      const piece = pieces[index];
      word = Math.max(piece.lastIndexOf(' '), piece.lastIndexOf('\n')) + 1;
      pieces[index] = piece.slice(0, word) + piece.slice(word).replace(/:(?=\/\/)|www(?=\.)/gi, '$&\\');
    }
  }
}

/** The Markdown for the spans of one paragraph, heading or cell. */
export function inlineMarkdown(
  spans: readonly Span[],
  options: MarkdownEmitterOptions,
  labels: Labels,
): string {
  const writer = new InlineWriter(options, labels);
  for (const span of spans) writer.write(span);
  return writer.pieces.join('');
}
