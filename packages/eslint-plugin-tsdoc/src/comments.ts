import { type ParserContext, TextRange, type TSDocParser } from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import type { FileContext } from './rule.js';
import { settingsOf } from './settings/settingsOf.js';

/** Offsets into the file. A `TextRange` is one. */
export interface Span {
  readonly pos: number;
  readonly end: number;
}

/** A doc comment of the file that is being linted. All ranges in its trees are offsets into that file. */
export class SourceComment {
  /** The comment as ESLint knows it. */
  readonly token: TSESTree.Comment;
  /** The comment under the file's configuration and dialect. */
  readonly parsed: ParserContext;
  private readonly lenientParser: TSDocParser;
  private lenientReading: ParserContext | undefined;

  constructor(token: TSESTree.Comment, parsed: ParserContext, lenientParser: TSDocParser) {
    this.token = token;
    this.parsed = parsed;
    this.lenientParser = lenientParser;
  }

  /** What the author meant. The dialects agree on valid TSDoc, so only a faulty comment is parsed again. */
  get lenient(): ParserContext {
    const { parsed } = this;
    if (parsed.log.messages.length === 0 || parsed.configuration.dialect === 'lenient') return parsed;
    return (this.lenientReading ??= this.lenientParser.parseRange(parsed.sourceRange));
  }
}

const files = new WeakMap<object, { settings: object; comments: readonly SourceComment[] }>();

function isDocComment({ type, value }: TSESTree.Comment): boolean {
  return type === 'Block' && value.startsWith('*');
}

function parseComments(context: FileContext): SourceComment[] {
  const tokens = context.sourceCode.getAllComments().filter(isDocComment);
  if (tokens.length === 0) return [];
  const { parser, lenientParser } = settingsOf(context);
  const file = TextRange.fromString(context.sourceCode.text);
  return tokens.map(
    (token) => new SourceComment(token, parser.parseRange(file.getNewRange(...token.range)), lenientParser),
  );
}

/** The doc comments of the file, in order. They are parsed once, and shared by all rules. */
export function commentsOf(context: FileContext): readonly SourceComment[] {
  const { sourceCode, settings } = context;
  let file = files.get(sourceCode);
  // A program may lint one `SourceCode` under several configurations.
  if (file?.settings !== settings)
    files.set(sourceCode, (file = { settings, comments: parseComments(context) }));
  return file.comments;
}

/** ESLint 8 has `getLocFromIndex` search the lines one by one, which is quadratic over a file's reports. */
function positionOf(lineStarts: readonly number[], offset: number): TSESTree.Position {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - lineStarts[low] };
}

/** The `loc` of a report on a range of the file. */
export function locationOf(context: FileContext, { pos, end }: Span): TSESTree.SourceLocation {
  const { lineStartIndices } = context.sourceCode;
  return { start: positionOf(lineStartIndices, pos), end: positionOf(lineStartIndices, end) };
}
