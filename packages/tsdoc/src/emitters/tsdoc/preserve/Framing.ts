import type { CommentSource } from '../../../tokenizer/CommentSource.js';
import type { OutputLine } from './LineWriter.js';

/** Puts lines between the delimiters of a comment that was built. No lines give no comment. */
export function inNewFraming(lines: readonly OutputLine[]): string {
  if (lines.length === 0) return '';
  return `/**\n${lines.map(({ text }) => (text === '' ? ' *\n' : ` * ${text}\n`)).join('')} */`;
}

/** The delimiters, margins and line ends of a parsed comment, which it puts around other lines. */
export class Framing {
  private readonly _source: CommentSource;
  private readonly _comment: string;
  /** The index in `lineBounds` of the last line; negative if there is none. */
  private readonly _last: number;
  private _knownEol: string | undefined = undefined;
  private _knownStar: string | undefined = undefined;
  private _knownBareMargin: string | false | undefined = undefined;

  public constructor(source: CommentSource) {
    this._source = source;
    this._comment = source.buffer.slice(source.start, source.end);
    this._last = source.lineBounds.length - 2;
  }

  /** Whether the whole comment stands on one line. */
  public get isOneLine(): boolean {
    return !this._comment.includes('\n');
  }

  /**
   * The comment with these lines. A parsed line keeps its own framing, and a new one follows its neighbours.
   */
  public around(lines: readonly OutputLine[]): string {
    const { isOneLine, _comment: comment } = this;
    if (isOneLine && lines.length === 0) return this._last < 0 ? comment : '/** */';
    const expands = isOneLine && lines.length > 1;
    const opensLine = !expands && lines.length > 0 && (isOneLine || (this._last >= 0 && this._isOnOpener(0)));
    const closesLine = !expands && lines.length > 0 && (isOneLine || this._closerFollowsText);

    let text = opensLine ? '' : this._openingLine;
    for (const [index, line] of lines.entries()) {
      text += opensLine && index === 0 ? this._openerOf(line) : this._marginOf(line);
      text += line.text;
      text += closesLine && index === lines.length - 1 ? this._closerOf(line) : this._endOf(line);
    }
    return closesLine ? text : text + this._closingLine;
  }

  private get _closerFollowsText(): boolean {
    return this._last >= 0 && !this._after(this._last).endsWith('\n');
  }

  private get _openingLine(): string {
    return /^\/\*\*[^\S\n]*\n/.exec(this._comment)?.[0] ?? '/**' + this._eol;
  }

  private get _closingLine(): string {
    if (this.isOneLine || this._closerFollowsText) return this._star + '/';
    return this._comment.slice(this._comment.lastIndexOf('\n') + 1);
  }

  private _openerOf({ startsAs }: OutputLine): string {
    return startsAs === 0 ? this._before(0) : '/** ';
  }

  private _closerOf({ endsAs }: OutputLine): string {
    return endsAs === this._last ? this._after(endsAs) : ' */';
  }

  private _marginOf(line: OutputLine): string {
    const { text, isCode } = line;
    const own = this._ownMarginOf(line);
    if (own !== undefined) return own;
    const bare = this._bareMargin;
    if (bare === false || isCode || startsWithStar(text)) return text === '' ? this._star : this._star + ' ';
    // To the parser this margin is text, so what was made from a parsed line may have it already.
    return text === '' || (line.endsAs !== undefined && text.startsWith(bare)) ? '' : bare;
  }

  /** The margin of the parsed line that a line starts or ends as, if the text can still follow it. */
  private _ownMarginOf({ text, startsAs, endsAs }: OutputLine): string | undefined {
    const parsed = startsAs ?? endsAs;
    if (parsed === undefined || this._isOnOpener(parsed)) return undefined;
    const margin = this._before(parsed);
    const fits =
      startsAs === undefined
        ? text !== '' && margin.endsWith('* ')
        : margin.includes('*') || !startsWithStar(text);
    return fits ? margin : undefined;
  }

  private _endOf({ endsAs }: OutputLine): string {
    const own = endsAs === undefined ? '' : this._after(endsAs);
    return own.endsWith('\n') ? own : this._eol;
  }

  /** What precedes a parsed line on its line, as far back as the opener. */
  private _before(line: number): string {
    const start = this._source.lineBounds[line] - this._source.start;
    return this._comment.slice(this._comment.lastIndexOf('\n', start - 1) + 1, start);
  }

  /** What follows a parsed line, up to and including its line end or the closer. */
  private _after(line: number): string {
    const end = this._source.lineBounds[line + 1] - this._source.start;
    return this._comment.slice(end, this._comment.indexOf('\n', end) + 1 || undefined);
  }

  private _isOnOpener(line: number): boolean {
    return line === 0 && this._before(0).startsWith('/');
  }

  /** The line end of the comment or, if it has none, of the text around it. */
  private get _eol(): string {
    if (this._knownEol !== undefined) return this._knownEol;
    const { buffer, start } = this._source;
    const next = buffer.indexOf('\n', start);
    const lineFeed = next < 0 ? buffer.lastIndexOf('\n', start) : next;
    return (this._knownEol = buffer[lineFeed - 1] === '\r' ? '\r\n' : '\n');
  }

  /** An indented star, as on the first line that has one or else under the opener. */
  private get _star(): string {
    if (this._knownStar !== undefined) return this._knownStar;
    const { buffer, start } = this._source;
    const beforeOpener = (): string => buffer.slice(buffer.lastIndexOf('\n', start) + 1, start);
    const indent =
      /\n([ \t]*)\*/.exec(this._comment)?.[1] ?? /^\uFEFF?([ \t]*)/.exec(beforeOpener())![1] + ' ';
    return (this._knownStar = indent + '*');
  }

  /** The indentation of a comment that is written without stars; `false` if it has them. */
  private get _bareMargin(): string | false {
    if (this._knownBareMargin !== undefined) return this._knownBareMargin;
    const [, margin, first] = /\n([^\S\n]*)(\S)/.exec(this._comment) ?? ['', '', '*'];
    return (this._knownBareMargin = first !== '*' && margin.replace(/[^ \t]/g, ''));
  }
}

/** Without a star before it, this one would be taken for framing. */
function startsWithStar(text: string): boolean {
  return text.trimStart().startsWith('*');
}
