import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocBlock, DocComment, DocNode } from '../nodes/index.js';
import { indexAfter, type Range } from '../text/ranges.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { findStatements, findValue } from './bareCode.js';
import { readBlocks, type Syntax } from './blocks.js';
import { endOfBlock, isDecorator } from './decorators.js';
import type { Leaf } from './Leaf.js';
import { OPENING_FENCE } from './leafPatterns.js';
import { labelKey, type Target } from './links.js';
import type { MarkdownText } from './MarkdownText.js';
import { starlessMarginOf } from './sourceLines.js';
import { readSpans, type Span } from './spans.js';
import { type Layout, layoutAfterTag, outdented } from './tagLine.js';
import { textOf } from './textOf.js';

/** How a {@link Reading} is made. */
export interface ReadingOptions extends Syntax {
  /** Whether private text is read like any other, as it is by whoever rewrites a comment. */
  readonly showsPrivateText?: boolean;
  /** Whether backticks pair as an editor pairs them, even where a stray one turns the prose after it into code. */
  readonly pairsAnyBackticks?: boolean;
}

/** JSDoc's title of an example. */
const CAPTION = /^(<caption>)(.*)<\/caption>\s*$/;

/** A section of a comment, or any other node, as Markdown. All its ranges are those of its `text`. */
export class Reading {
  /** The block whose content this is. */
  public readonly block: DocBlock | undefined;
  /** The name, in capitals, of the tag that the block's is read as. */
  public readonly meaning: string | undefined;
  public readonly text: MarkdownText;
  /** The indentation that its lines have before their Markdown starts. */
  public readonly margin: string;
  /** The words on the line of an `@example` tag. They are in no leaf. */
  public readonly title: Range | undefined;
  public readonly leaves: Leaf[];
  /** Whether it is an example without a fence. */
  public readonly isBareExample: boolean;
  /** The first definition of each label, by its key. */
  public readonly definitions = new Map<string, Target>();
  /** Where a label that has none here is looked up: in the rest of the comment, since all goes on one page. */
  public otherDefinitions: ReadonlyMap<string, Target> = this.definitions;
  private readonly _options: ReadingOptions;
  private readonly _lines: readonly Range[];

  public constructor(root: DocNode, options: ReadingOptions) {
    const { parent, _source: source } = root;
    const block =
      root.kind === DocNodeKind.Section && parent && 'blockTag' in parent ? (parent as DocBlock) : undefined;
    this.block = block;
    this.meaning = block && meaningOf(block.blockTag);
    this._options = options;
    const isExample = this.meaning === '@EXAMPLE';
    const decorators = block && isExample && source ? { pos: block._to, end: endOfBlock(block) } : undefined;
    const text = (this.text = textOf(root, options.showsPrivateText ?? false, decorators));

    const margin = source ? starlessMarginOf(source) : '';
    const layout: Layout = block
      ? layoutAfterTag(block, text, margin)
      : { lines: outdented(text, text.lines(), margin), margin, startsWithProse: false };
    this.margin = layout.margin;
    this._lines = layout.lines;
    let { lines, startsWithProse } = layout;
    let leaves = readBlocks(text, lines, options, startsWithProse);
    this.isBareExample = isExample && !leaves.some((leaf) => leaf.kind === 'code' && leaf.form === 'fenced');
    let hasChanged = this._markCode(leaves);

    const first = text.read(lines[0]);
    const known = text.knownCode.get(lines[0].end);
    const titleEnd = Math.min(known?.pos ?? Infinity, leaves[0]?.lines[0].end ?? 0);
    if (
      isExample &&
      startsWithProse &&
      first.trim() &&
      titleEnd > lines[0].pos &&
      !OPENING_FENCE.test(first)
    ) {
      const [, opener = '', words = text.read({ pos: lines[0].pos, end: titleEnd })] =
        CAPTION.exec(first) ?? [];
      this.title = { pos: lines[0].pos + opener.length, end: lines[0].pos + opener.length + words.length };
      lines = lines
        .filter(({ end }) => end > titleEnd)
        .map(({ pos, end }) => ({ pos: Math.max(pos, titleEnd), end }));
      startsWithProse = false;
      hasChanged = true;
    }
    if (hasChanged) leaves = readBlocks(text, lines, options, startsWithProse);
    this.leaves = leaves;
    for (const leaf of leaves.toReversed()) {
      if (leaf.kind === 'definition') this.definitions.set(labelKey(leaf.label), leaf.target);
    }
  }

  /** The spans on the lines of a paragraph, a heading, a cell or the title. */
  public spansOn(lines: readonly Range[]): Span[] {
    const targetOf = (key: string): Target | undefined =>
      this.definitions.get(key) ?? this.otherDefinitions.get(key);
    const { math, pairsAnyBackticks } = this._options;
    return readSpans(this.text, lines, { math, forgivesStrayBackticks: !pairsAnyBackticks, targetOf });
  }

  /** The runs of plain statements among its paragraphs. Markdown shows them as prose, though they are code. */
  public findStatements(): Range[] {
    return this.isBareExample
      ? []
      : findStatements(this.text, this._lines, this.leaves, false, this.block !== undefined);
  }

  /** Notes the code that has no mark in the text, so that it is a leaf when the blocks are read again. */
  private _markCode(leaves: readonly Leaf[]): boolean {
    const { text, _lines: lines } = this;
    const found = this.isBareExample
      ? findStatements(text, lines, leaves, true, true)
      : this.meaning === '@DEFAULTVALUE'
        ? findValue(text, lines)
        : [];
    for (const code of found) text.knownCode.set(lines[indexAfter(lines, code.pos)].end, code);
    return found.length > 0;
  }
}

/** Lets each of some readings find the labels that the others define. Of two definitions the first counts. */
export function shareDefinitions(readings: readonly Reading[]): void {
  const definitions = new Map(readings.toReversed().flatMap((reading) => [...reading.definitions]));
  for (const reading of readings) reading.otherDefinitions = definitions;
}

/** The summary and each block of a comment, in source order. */
export function readComment(comment: DocComment, options: ReadingOptions): Reading[] {
  const blocks = comment.blocks.filter((block) => !isDecorator(block));
  const sections = [comment.summarySection, ...blocks.map(({ content }) => content)];
  const readings = sections.map((section) => new Reading(section, options));
  shareDefinitions(readings);
  return readings;
}
