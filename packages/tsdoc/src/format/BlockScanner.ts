import { CODE_INDENT } from '../emitters/markdown/Line.js';
import { closesFence, HEADING, OPENING_FENCE, RULE, UNDERLINE } from '../emitters/markdown/linePatterns.js';
import { Containers } from './Containers.js';

/** The text of a paragraph within one line. */
export interface ProseRun {
  readonly from: number;
  readonly to: number;
  /** The indentation and quotation marks that put a further line under this text. */
  hang: string;
}

const TABLE_DELIMITERS = /^(?=[^-]*-)[-|: \t]{2,}$/;
/** A table row, or a pragma such as `@ts-expect-error`. */
const NO_SENTENCE = /^(?:\||@[a-z]+-[a-z-]+(?:[\s:]|$))/;

/**
 * Follows the block structure of Markdown through the lines of one section, far enough to tell paragraphs from
 * code, tables, headings and link definitions. In doubt, a line is no paragraph.
 */
export class BlockScanner {
  private readonly _buffer: string;
  private readonly _runs: ProseRun[];
  private readonly _containers = new Containers();
  /** The delimiter of the fence that is open. */
  private _fence: string | undefined = undefined;
  /** The index in `_runs` at which the open paragraph starts. */
  private _paragraph: number | undefined = undefined;
  /** Whether the open paragraph has turned out to be a table or a list of link definitions. */
  private _isLiteral = false;
  private _startsWithBracket = false;
  /** The previous line as Markdown sees it: with the further lines of a construct that starts in it. */
  private _previousText = '';
  /** The index in `_runs` at which that line starts. */
  private _previousRuns = 0;
  private _previousEnd = -1;
  /** The run of the previous line, if it follows a tag. */
  private _runAfterTag: ProseRun | undefined = undefined;

  /** The paragraphs that it finds go to `runs`. */
  public constructor(buffer: string, runs: ProseRun[]) {
    this._buffer = buffer;
    this._runs = runs;
  }

  /** Reads a whole line. */
  public addLine(from: number, to: number): void {
    const runAfterTag = this._runAfterTag;
    const paragraph = this._paragraph;
    const run = this._read(this._buffer.slice(from, to), to);
    // The author has shown how far the text of this tag hangs.
    if (runAfterTag && run && paragraph === this._paragraph && run.hang.trim() === '')
      runAfterTag.hang = run.hang;
  }

  /** Reads what follows a tag on its line. */
  public addRestOfLine(from: number, to: number): void {
    const run = this._read(this._buffer.slice(from, to), to);
    if (run?.hang.includes('>')) this._runs.pop();
    else this._runAfterTag = run;
  }

  /** Reads what Markdown sees of the line that ends at `to`. It counts for the structure, but gives no run. */
  public addDisguisedLine(shown: string, to: number): void {
    if (this._read(shown, to)) this._runs.pop();
  }

  /** Reads a line that starts within an inline tag, a code span or an HTML tag, and so cannot start a block. */
  public addRestOfConstruct(from: number, to: number): void {
    const text = this._buffer.slice(from, to);
    const previous = this._runs.at(-1);
    const followsProse = this._paragraph !== undefined && previous?.to === this._previousEnd;
    this._isLiteral ||= followsProse && this._endsLinkLabel(text);
    if (followsProse && !this._isLiteral && text !== '') this._runs.push({ from, to, hang: previous.hang });
    this._previousText += text;
    this._previousEnd = to;
  }

  /** Reads what stands before a fence that the parser has found, on its first line. */
  public addFence(from: number, to: number): void {
    if (this._fence === undefined) this._containers.enter(this._buffer.slice(from, to) + '```', false);
    this._endParagraph();
  }

  private _endParagraph(): void {
    this._paragraph = this._runAfterTag = undefined;
    this._isLiteral = false;
  }

  private _read(line: string, to: number): ProseRun | undefined {
    this._runAfterTag = undefined;
    if (this._fence !== undefined && this._continuesFence(line, this._fence)) return undefined;

    const inParagraph = this._paragraph !== undefined;
    const { textStart, indent, opensContainer, isLazy } = this._containers.enter(line, inParagraph);
    const text = line.slice(textStart);
    const followsTableHeader = inParagraph && this._previousText.includes('|') && TABLE_DELIMITERS.test(text);
    if (followsTableHeader) this._runs.length = this._previousRuns;
    this._previousText = text;
    this._previousRuns = this._runs.length;
    if (opensContainer) this._endParagraph();

    if (followsTableHeader) {
      this._paragraph = this._runs.length;
      this._isLiteral = true;
    } else if (this._paragraph !== undefined && !isLazy && indent < CODE_INDENT && UNDERLINE.test(text)) {
      this._runs.length = this._paragraph;
      return void this._endParagraph();
    } else if (
      text === '' ||
      (indent < CODE_INDENT ? this._startsLeaf(text) : this._paragraph === undefined)
    ) {
      if (isLazy) this._containers.closeUnmatched();
      return void this._endParagraph();
    }

    if (this._paragraph === undefined) {
      this._paragraph = this._runs.length;
      this._startsWithBracket = text.startsWith('[');
    }
    this._previousEnd = to;
    this._isLiteral ||= this._endsLinkLabel(text);
    if (this._isLiteral || NO_SENTENCE.test(text)) return undefined;

    const hang = line.slice(0, textStart).replace(/[^>\t]/g, ' ');
    // A new quotation mark could close what only looks like the start of an HTML tag.
    const angle = hang.includes('>') ? text.search(/<\/?[a-z][^<>]*$/i) : -1;
    const from = to - text.length;
    const run = { from, to: angle < 0 ? to : from + angle, hang };
    this._runs.push(run);
    return run;
  }

  private _endsLinkLabel(text: string): boolean {
    return this._startsWithBracket && text.includes(']:');
  }

  private _startsLeaf(text: string): boolean {
    this._fence = OPENING_FENCE.exec(text)?.[0];
    return this._fence !== undefined || HEADING.test(text) || RULE.test(text);
  }

  private _continuesFence(line: string, fence: string): boolean {
    const inside = this._containers.match(line);
    const closes = inside && inside.indent < CODE_INDENT && closesFence(inside.words, fence);
    if (!inside || closes) this._fence = undefined;
    return inside !== undefined;
  }
}
