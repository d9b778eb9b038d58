import { type Leaf, extentOf } from '../../markdown/Leaf.js';
import type { Container } from '../../markdown/Line.js';
import type { Reading } from '../../markdown/Reading.js';
import type { Range } from '../../text/ranges.js';
import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import { type Body, withMarkers } from '../markers.js';
import { oneLine } from '../shownText.js';
import { isScriptAddress, targetAsMarkdown } from './addresses.js';
import { codeSpan, escapeLineStart, escapeProse, fencedCode, keptMath } from './escaping.js';
import { inlineMarkdown, ZERO_WIDTH_SPACE } from './inline.js';
import type { Labels } from './Labels.js';

/**
 * Writes the blocks of a section in the spelling that renderers agree on: every line has the markers of all
 * its containers, code has fences, and prose cannot be taken for anything else. That is what makes it safe to
 * leave code unescaped.
 */
export class BlockWriter {
  private readonly _reading: Reading;
  private readonly _options: MarkdownEmitterOptions;
  private readonly _labels: Labels;

  public constructor(reading: Reading, options: MarkdownEmitterOptions, labels: Labels) {
    this._reading = reading;
    this._options = options;
    this._labels = labels;
    labels.enter(reading);
  }

  /** The title, if the section is an example's. */
  public get title(): Range | undefined {
    return this._reading.title;
  }

  /** The leaves. `isNested` says that they will stand in a list item or a quotation. */
  public body(isNested: boolean): Body {
    const markerOf = ({ kind, marker }: Container): string =>
      kind === 'footnote' ? `[${this._labels.ofFootnote(marker.slice(1, -2))}]:` : marker;
    return withMarkers(this._reading.leaves, markerOf, (leaf, previous) => {
      const lines = this._linesOf(leaf, previous);
      const isInFootnote = leaf.containers.some(({ kind }) => kind === 'footnote');
      // A renderer without footnotes sees indented code after a blank line, and else prose or a link definition.
      if (isInFootnote && 'content' in leaf && previous?.kind !== 'blank') return ['', ...lines];
      if (isInFootnote && isScriptAddress(lines[0])) return lines.with(0, ZERO_WIDTH_SPACE + lines[0]);
      const isAtMargin = leaf.kind === 'paragraph' && leaf.containers.length === 0 && !isNested;
      // There, MDX would run it as a statement.
      return isAtMargin ? lines.with(0, lines[0].replace(/^(import|export) /, '$1&#32;')) : lines;
    });
  }

  /** A heading, whose text is some lines of the section after some words. */
  public heading(level: number, lines: readonly Range[], words = ''): string {
    const markdown =
      words +
      this._inline(lines)
        .replace(/(?<!\\)\\\n|(?: {2})?\n/g, ' ')
        .trim();
    return `${'#'.repeat(level)} ${markdown}${markdown.endsWith('#') ? ' #' : ''}`.trimEnd();
  }

  /** Some lines of the section that are prose whatever they look like. */
  public prose(lines: readonly Range[]): string[] {
    // What starts like a definition and has come here is none.
    const markdown = this._inline(lines).replace(/^(\[(?:[^\]]|(?<=\\)\]){0,2000}\]):/gm, '$1\\:');
    return markdown.split('\n').map(escapeLineStart);
  }

  private _linesOf(leaf: Leaf, previous: Leaf | undefined): string[] {
    switch (leaf.kind) {
      case 'blank':
        return [''];
      case 'rule':
        // Hyphens directly under a line may be read as its underline.
        return [previous?.kind === 'blank' && leaf.containers.length === 0 ? this._written(leaf) : '___'];
      case 'heading':
        return [this.heading(leaf.level, leaf.lines)];
      case 'paragraph': {
        const lines = this.prose(leaf.lines);
        // Under a definition, these would start its title.
        return previous?.kind === 'definition' ? lines.with(0, lines[0].replace(/^["'(]/, '\\$&')) : lines;
      }
      case 'definition':
        if (isScriptAddress(leaf.target.destination))
          return [escapeProse(this._written(leaf)).replaceAll(']:', ']\\:')];
        return [`[${this._labels.of(leaf.label, leaf.target)}]: ${targetAsMarkdown(leaf.target) || '<>'}`];
      case 'table': {
        const [head, ...rows] = leaf.rows.map((cells) => cells.map((cell) => this._inline([cell])));
        return [head.map(escapeLineStart), leaf.alignments, ...rows].map(tableRow);
      }
      case 'code':
        if (leaf.form === 'value') return [codeSpan(leaf.content[0].trim())];
        return fencedCode(leaf.fence || '```', leaf.info, leaf.content);
      case 'html':
        return leaf.content.with(0, leaf.content[0].trimStart());
      case 'math':
        return leaf.content.map(keptMath);
    }
  }

  private _written(leaf: Leaf): string {
    return oneLine(this._reading.text.read(extentOf(leaf)));
  }

  private _inline(lines: readonly Range[]): string {
    return inlineMarkdown(this._reading.spansOn(lines), this._options, this._labels);
  }
}

function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
}
