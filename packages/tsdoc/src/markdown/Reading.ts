import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocBlock, DocComment, DocNode, DocSection } from '../nodes/index.js';
import { indexAfter, type Range } from '../text/ranges.js';
import { meaningOf } from '../transforms/meaningOf.js';
import { findStatements, findValue } from './bareCode.js';
import { readBlocks, type Syntax } from './blocks.js';
import { isDecorator } from './decorators.js';
import type { Leaf } from './Leaf.js';
import { labelKey, type Target } from './links.js';
import type { MarkdownText } from './MarkdownText.js';
import { starlessMarginOf } from './sourceLines.js';
import { readSpans, type Span } from './spans.js';
import { layoutAfterTag, layoutAtMargin, splitOffTitle } from './tagLine.js';
import { textOf } from './textOf.js';

/** How a {@link Reading} is made. */
export interface ReadingOptions extends Syntax {
  /** Whether private text is read like any other, as it is by whoever rewrites a comment. */
  readonly showsPrivateText?: boolean;
  /**
   * Whether backticks pair as an editor pairs them, even where a stray one turns the prose after it into
   * code.
   */
  readonly pairsAnyBackticks?: boolean;
}

/** Finds the definition of a label, by its key. */
type LookUp = (key: string) => Target | undefined;

function blockOf({ kind, parent }: DocNode): DocBlock | undefined {
  return kind === DocNodeKind.Section && parent && 'blockTag' in parent ? (parent as DocBlock) : undefined;
}

/** A section of a comment, or any other node, as Markdown. All its ranges are those of its `text`. */
export class Reading {
  /** The block whose content this is. */
  public readonly block: DocBlock | undefined;
  /** The name, in capitals, of the tag that the block's is read as. */
  public readonly meaning: string | undefined;
  /** The Markdown, with the way back to the source. */
  public readonly text: MarkdownText;
  /** The indentation that its lines have before their Markdown starts. */
  public readonly margin: string;
  /** The words on the line of an `@example` tag. They are in no leaf. */
  public readonly title: Range | undefined;
  /** Its paragraphs, fences and other leaves, in order. */
  public readonly leaves: Leaf[];
  /** Whether it is an example without a fence. */
  public readonly isBareExample: boolean;
  /** The first definition of each label, by its key. */
  public readonly definitions = new Map<string, Target>();
  private readonly _lookUp: LookUp | undefined;
  private readonly _options: ReadingOptions;
  private readonly _lines: readonly Range[];

  /** `lookUp` finds the labels that the rest of the comment defines, since all of it goes on one page. */
  public constructor(root: DocNode, options: ReadingOptions, lookUp?: LookUp) {
    const block = (this.block = blockOf(root));
    this.meaning = block && meaningOf(block.blockTag);
    this._options = options;
    this._lookUp = lookUp;
    const isExample = this.meaning === '@EXAMPLE';
    const text = (this.text = textOf(root, options.showsPrivateText ?? false, isExample ? block : undefined));

    const starlessMargin = root._source ? starlessMarginOf(root._source) : '';
    const layout = block ? layoutAfterTag(block, text, starlessMargin) : layoutAtMargin(text, starlessMargin);
    this.margin = layout.margin;
    this._lines = layout.lines;

    // Only the blocks tell whether an example has a fence, so they are read again once its code is known.
    const leaves = readBlocks(text, layout.lines, options, layout.startsWithProse);
    this.isBareExample = isExample && !leaves.some((leaf) => leaf.kind === 'code' && leaf.form === 'fenced');
    const hasBareCode = this._markBareCode(leaves);
    const [title, body] = isExample ? splitOffTitle(text, layout, leaves[0]) : [undefined, layout];
    this.title = title;
    this.leaves = hasBareCode || title ? readBlocks(text, body.lines, options, body.startsWithProse) : leaves;
    for (const leaf of this.leaves.toReversed()) {
      if (leaf.kind === 'definition') this.definitions.set(labelKey(leaf.label), leaf.target);
    }
  }

  /** The spans on the lines of a paragraph, a heading, a cell or the title. */
  public spansOn(lines: readonly Range[]): Span[] {
    const targetOf = (key: string): Target | undefined => this.definitions.get(key) ?? this._lookUp?.(key);
    const { math, pairsAnyBackticks } = this._options;
    return readSpans(this.text, lines, { math, forgivesStrayBackticks: !pairsAnyBackticks, targetOf });
  }

  /**
   * The runs of plain statements among its paragraphs. Markdown shows them as prose, though they are code.
   */
  public findStatements(): Range[] {
    return this.isBareExample
      ? []
      : findStatements(this.text, this._lines, this.leaves, false, this.block !== undefined);
  }

  /** Notes the code that has no mark in the text, so that it is a leaf when the blocks are read again. */
  private _markBareCode(leaves: readonly Leaf[]): boolean {
    const { text, meaning, isBareExample, _lines: lines } = this;
    if (!isBareExample && meaning !== '@DEFAULTVALUE') return false;
    const found = isBareExample ? findStatements(text, lines, leaves, true, true) : findValue(text, lines);
    for (const code of found) text.knownCode.set(lines[indexAfter(lines, code.pos)].end, code);
    return found.length > 0;
  }
}

/**
 * Reads any of the sections that go on one page. Of two definitions of a label, a section's own counts, and
 * else the first. Unless it `keepsAll`, it lets go of those without a definition, which halves the time for a
 * large comment.
 */
export function readerOf(
  sections: readonly DocNode[],
  options: ReadingOptions,
  keepsAll = false,
): (section: DocNode) => Reading {
  const kept = new Map<DocNode, Reading>();
  let definitions: Map<string, Target> | undefined;
  const lookUp: LookUp = (key) =>
    (definitions ??= new Map(sections.toReversed().flatMap((section) => [...read(section).definitions]))).get(
      key,
    );

  function read(section: DocNode): Reading {
    const reading = kept.get(section) ?? new Reading(section, options, lookUp);
    if (keepsAll || reading.definitions.size > 0) kept.set(section, reading);
    return reading;
  }
  return read;
}

/** The summary of a comment and the content of each block, in source order. */
export function sectionsOf(comment: DocComment): DocSection[] {
  const blocks = comment.blocks.filter((block) => !isDecorator(block));
  return [comment.summarySection, ...blocks.map(({ content }) => content)];
}

/** Each of those as Markdown. */
export function readComment(comment: DocComment, options: ReadingOptions): Reading[] {
  const sections = sectionsOf(comment);
  return sections.map(readerOf(sections, options, true));
}
