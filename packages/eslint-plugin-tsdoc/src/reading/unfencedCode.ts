import type { Span } from '../comments.js';
import type { CommentText } from './CommentText.js';

/** Whole lines of code that have no backtick fence. */
export interface CodeRun extends Span {
  /** The `~~~` that open and close it, if it has those. They are inside the span. */
  tildes?: [Span, Span];
}

const STATEMENT = new RegExp(
  [
    /^(?:\/\/|\/\*|\$ |[)\]}]|\{(?! ?@)|\[[{['"\d]|@\w+\(|\.\w+\()/,
    /^(?:(?:const|let|var) (?:[[{]|[\w$]+ ?[=:;])|(?:import|export) (?:[{*'"]|.* from ['"]))/,
    /^(?:export |default |async |declare |abstract )*(?:function\b[ *\w$]*[(<]|const |(?:class|interface|enum|type) [A-Z]\w*(?: ?[{<=]| extends| implements))/,
    /^(?:if|for|while|switch) \(/,
    /^(?:await |new |return |yield |throw )*[\w$.]+(?:(?:<[^()]*>)?\(| [-+]?= )/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const ENDS_LIKE_CODE = /(?:[)\]}'"`];|[{([]|=>)$/;
const STARTS_LIKE_PROSE =
  /^(?:[-+*>] |#+ |\d+[.)] |\*\*|\||`|\{@|\[[^\]]*\]\(|<caption|\p{Lu}[\p{Ll}']*(?:[:,.]?$|[:,.]? [^=]))|^\p{Lo}/u;
const LIST_ITEM = /^(?:[-+*]|\d+[.)]) /;
const THREE_WORDS = /[a-z)] [a-z]+ [a-z]+(?:[ ,.:]|$)/;
const STRINGS_AND_COMMENTS = /'[^']*'|"[^"]*"|`[^`]*`|\/\/.*|\\./g;
const KEYWORDS =
  /\b(?:export|default|async|function|const|await|new|return|extends|implements|typeof|keyof|as|of)\b/g;
const TILDES = /^~{3,}/;
const TAG = /^@\w+(?= |$)/;
const INDENTED = /^(?: {4}|\t)/;
/** The patterns above look at no more of a line than this, which keeps them linear. */
const MOST_EXAMINED = 200;

/** A line of a section, with what it takes to tell code from prose. */
class Line implements Span {
  readonly pos: number;
  readonly end: number;
  readonly written: string;
  readonly trimmed: string;

  constructor(text: CommentText, span: Span) {
    this.written = text.read(span);
    this.trimmed = this.written.trim();
    this.pos = span.pos;
    this.end = span.pos + this.written.trimEnd().length;
  }

  get start(): string {
    return this.trimmed.slice(0, MOST_EXAMINED);
  }

  get hasSentence(): boolean {
    return THREE_WORDS.test(this.start.replace(STRINGS_AND_COMMENTS, '""').replace(KEYWORDS, '_'));
  }

  get isProse(): boolean {
    return STARTS_LIKE_PROSE.test(this.start) || (this.hasSentence && /[.:]$/.test(this.trimmed));
  }

  get isStatement(): boolean {
    const { start } = this;
    const looksSo =
      STATEMENT.test(start) ||
      (ENDS_LIKE_CODE.test(this.trimmed.slice(-2)) && !STARTS_LIKE_PROSE.test(start));
    return looksSo && !this.hasSentence;
  }

  /** How many more brackets it opens than it closes. */
  get depthChange(): number {
    let change = 0;
    for (const character of this.trimmed.replace(STRINGS_AND_COMMENTS, '')) {
      if ('([{'.includes(character)) change++;
      else if (')]}'.includes(character)) change--;
    }
    return change;
  }
}

/** Finds the runs of code among the lines of one stretch of paragraphs. */
class Finder {
  private readonly lines: Line[];
  private isInList = false;
  private lacksClosingTildes = false;

  constructor(
    private readonly text: CommentText,
    span: Span,
    private readonly isExample: boolean,
  ) {
    this.lines = text.linesIn(span).map((line) => new Line(text, line));
  }

  findAll(): CodeRun[] {
    const { lines } = this;
    const runs: CodeRun[] = [];
    for (let first = 0; first < lines.length; first++) {
      const line = lines[first];
      if (line.trimmed === '') continue;
      const closer = this.closingTildes(first);
      const last = closer ?? this.lastOfIndented(first) ?? this.lastOfStatements(first);
      if (last === undefined) {
        this.isInList = LIST_ITEM.test(line.start) || (this.isInList && !this.startsAfresh(first));
        continue;
      }
      runs.push({ pos: line.pos, end: lines[last].end, ...(closer && { tildes: [line, lines[last]] }) });
      first = last;
    }
    return runs;
  }

  private startsAfresh(index: number): boolean {
    return this.lines[index - 1]?.trimmed === '' && this.lines[index].written[0] !== ' ';
  }

  private closingTildes(first: number): number | undefined {
    const tildes = TILDES.exec(this.lines[first].trimmed)?.[0];
    if (!tildes || this.lacksClosingTildes) return undefined;
    for (let last = first + 1; last < this.lines.length; last++) {
      const { trimmed } = this.lines[last];
      if (trimmed.startsWith(tildes) && /^~+$/.test(trimmed)) return last;
    }
    this.lacksClosingTildes = true;
    return undefined;
  }

  /** Markdown's indented code, which follows a blank line and some text that is not indented itself. */
  private lastOfIndented(first: number): number | undefined {
    const { lines } = this;
    if (this.isExample || this.isInList || first < 2 || lines[first - 1].trimmed !== '') return undefined;
    if (!INDENTED.test(lines[first].written) || INDENTED.test(lines[first - 2].written)) return undefined;
    if (STARTS_LIKE_PROSE.test(lines[first].start)) return undefined;
    let last = first;
    for (let next = first + 1; next < lines.length; next++) {
      if (lines[next].trimmed === '') continue;
      if (!INDENTED.test(lines[next].written)) break;
      last = next;
    }
    return last;
  }

  private lastOfStatements(first: number): number | undefined {
    const { lines } = this;
    if (!this.startsCode(first)) return undefined;
    let last = first;
    let depth = lines[first].depthChange;
    for (let next = first + 1; next < lines.length && !this.isKnownTag(lines[next]); next++) {
      const line = lines[next];
      if (line.trimmed === '') continue;
      const goesOn = this.isExample && (/^\s/.test(line.written) || !line.isProse);
      if (depth <= 0 && !goesOn && !line.isStatement) break;
      depth = Math.max(depth, 0) + line.depthChange;
      last = next;
    }
    return last;
  }

  /** In an example, what is not plainly prose is code. Anywhere else it is the other way round. */
  private startsCode(index: number): boolean {
    const line = this.lines[index];
    const previous = this.lines[index - 1]?.trimmed;
    const followsBreak = !previous || previous.endsWith(':');
    if (!this.text.startsLine(line.pos)) return this.isExample && line.isStatement;
    if (!this.isExample) return followsBreak && line.isStatement && /[;{}()[\],]$|^\/\//.test(line.trimmed);
    if (line.isStatement) return true;
    const followsTitle = index === 1;
    return !this.isKnownTag(line) && !line.isProse && (followsBreak || (followsTitle && !line.hasSentence));
  }

  private isKnownTag({ written }: Line): boolean {
    const name = TAG.exec(written)?.[0];
    return name !== undefined && this.text.configuration.tryResolveTag(name) !== undefined;
  }
}

/** The code among the paragraphs in a span. `isExample` says that they are an `@example` without any fence. */
export function findUnfencedCode(text: CommentText, span: Span, isExample: boolean): CodeRun[] {
  return new Finder(text, span, isExample).findAll();
}
