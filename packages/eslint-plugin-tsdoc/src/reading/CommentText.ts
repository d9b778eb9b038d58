import type {
  DocBlock,
  DocComment,
  DocNode,
  ExcerptKind,
  DocExcerpt,
  ParserMessage,
  TSDocConfiguration,
} from '@tsdoc-kit/tsdoc';
import { partitionPoint } from '@tsdoc-kit/tsdoc/internal';
import type { SourceComment, Span } from '../comments.js';
import { isTypeScript } from '../language.js';
import type { FileContext } from '../rule.js';
import { indentationAt, isSpace, lineEndNear } from './fileLines.js';

const STAR_PREFIX = /\n([ \t]*\*)(?!\/)/;

/** Where a parsed node stands. */
export function spanOf(node: DocNode): Span {
  return node.textRange!;
}

/** Where a node's own excerpts of one kind stand. */
export function excerptsOf(node: DocNode, kind: ExcerptKind): Span[] {
  return node
    .getChildNodes()
    .filter((child) => (child as DocExcerpt).excerptKind === kind)
    .map(spanOf);
}

/** The index of the first span that ends after an offset, among spans that are in order. */
export function indexAfter(spans: readonly Span[], offset: number): number {
  return partitionPoint(spans, ({ end }) => end <= offset);
}

/** Whether a span shares a character with any of some others, which are in order. */
export function overlaps(spans: readonly Span[], { pos, end }: Span): boolean {
  return spans[indexAfter(spans, pos)]?.pos < end;
}

/** A comment as its author meant it, with the lines that it is written on. */
export class CommentText {
  /** The file that it is in. */
  readonly file: FileContext;
  /** The text of the whole file. */
  readonly source: string;
  /** The comment with its delimiters. */
  readonly span: Span;
  private readonly comment: SourceComment;
  private knownBlocks: readonly DocBlock[] | undefined;
  private knownSoundEnd: number | undefined;
  private knownLineBreak: string | undefined;
  private knownClosedElements: ReadonlySet<string> | undefined;

  constructor(context: FileContext, comment: SourceComment) {
    this.file = context;
    this.comment = comment;
    this.source = comment.parsed.sourceRange.buffer;
    this.span = comment.parsed.sourceRange;
  }

  /** The lenient tree. A report that needs only the text saves that second parse. */
  get tree(): DocComment {
    return this.comment.lenient.docComment;
  }

  /** The configuration of that tree, which resolves synonyms. */
  get configuration(): TSDocConfiguration {
    return this.comment.lenient.configuration;
  }

  /** The blocks of the tree, which sorts them anew each time that it is asked. */
  get blocks(): readonly DocBlock[] {
    return (this.knownBlocks ??= this.tree.blocks);
  }

  /** The lines, without delimiters, leading stars and trailing whitespace. */
  get lines(): readonly Span[] {
    return this.comment.parsed.lines;
  }

  /** Whether types in the comment only repeat those of the code. */
  get isTypeScript(): boolean {
    return isTypeScript(this.file);
  }

  /** Where a fence opens that is never closed, or else the end. What follows may all be code. */
  get soundEnd(): number {
    const opensFence = ({ textRange }: ParserMessage): boolean =>
      this.source.startsWith('```', textRange.pos);
    return (this.knownSoundEnd ??=
      this.comment.lenient.log.messages.find(opensFence)?.textRange.pos ?? this.span.end);
  }

  /** What ends a line and starts the next one in this comment's own style. */
  get lineBreak(): string {
    if (this.knownLineBreak !== undefined) return this.knownLineBreak;
    const written = this.read(this.span);
    const isStarless = this.lines.length > 1 && !STAR_PREFIX.test(written);
    const star = STAR_PREFIX.exec(written)?.[1] ?? `${indentationAt(this.source, this.span.pos) ?? ''} *`;
    return (this.knownLineBreak = lineEndNear(this.source, this.span.pos) + (isStarless ? '' : `${star} `));
  }

  /** The lower-case names of the HTML elements that have an end tag. */
  get closedElements(): ReadonlySet<string> {
    return (this.knownClosedElements ??= new Set(
      this.read(this.span)
        .toLowerCase()
        .match(/(?<=<\/)[\w-]+/g),
    ));
  }

  /** The characters of a span. */
  read({ pos, end }: Span): string {
    return this.source.slice(pos, end);
  }

  /** What a sticky pattern matches at an offset. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.source);
  }

  /** The line that an offset is on, or at the end of. */
  lineAt(offset: number): Span {
    return this.lines[Math.min(indexAfter(this.lines, offset - 1), this.lines.length - 1)];
  }

  /** Whether only whitespace comes before an offset on its line. */
  startsLine(offset: number): boolean {
    const { pos } = this.lineAt(offset);
    while (offset > pos && isSpace(this.source[offset - 1])) offset--;
    return offset <= pos;
  }

  /** The part of each line that lies in a span. */
  linesIn({ pos, end }: Span): Span[] {
    const parts: Span[] = [];
    for (let index = indexAfter(this.lines, pos - 1); this.lines[index]?.pos <= end; index++) {
      parts.push({ pos: Math.max(pos, this.lines[index].pos), end: Math.min(end, this.lines[index].end) });
    }
    return parts;
  }

  /** Where the last visible character of a span ends. */
  visibleEnd(span: Span): number {
    for (const part of this.linesIn(span).reverse()) {
      const { length } = this.read(part).trimEnd();
      if (length > 0) return part.pos + length;
    }
    return span.pos;
  }

  /** The name of the known tag that a written one stands for. */
  standardName({ tagName }: { tagName: string }): string | undefined {
    return this.configuration.tryResolveTag(tagName)?.tagName;
  }

  /** Whether a comment may use an HTML element. */
  allowsElement(name: string): boolean {
    const { configuration } = this;
    return (
      !configuration.validation.reportUnsupportedHtmlElements || configuration.isHtmlElementSupported(name)
    );
  }
}
