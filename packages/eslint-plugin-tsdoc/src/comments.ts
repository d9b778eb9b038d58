import { type ParserContext, TextRange, type TSDocParser } from '@tsdoc-kit/tsdoc';
import { countBelow } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { scanTags, type WrittenTag } from './reading/scanTags.js';
import type { FileContext } from './rule.js';
import type { ConfigProblem } from './settings/Settings.js';
import { settingsOf } from './settings/settingsOf.js';

/** Offsets into the file. A `TextRange` is one. */
export interface Span {
  readonly pos: number;
  readonly end: number;
}

/** Reading a comment for its fixes takes many times the memory of its text. */
const MOST_FIXED_LENGTH = 100_000;

/** A doc comment of the file that is being linted. All ranges in its trees are offsets into that file. */
export class SourceComment {
  /** The comment as ESLint knows it. */
  readonly token: TSESTree.Comment;
  /** The comment under the file's configuration and dialect. */
  readonly parsed: ParserContext;
  /** Whatever looks like a known tag, even in code. A rule that finds no fault in these need not read the tree. */
  readonly possibleTags: readonly WrittenTag[];
  /** Whether it is past what the fixes take on. The parser's own limits lie further out, so its tree is whole. */
  readonly isTooLarge: boolean;
  private readonly lenientParser: TSDocParser;
  private lenientReading: ParserContext | undefined;

  constructor(token: TSESTree.Comment, parsed: ParserContext, lenientParser: TSDocParser) {
    this.token = token;
    this.parsed = parsed;
    this.isTooLarge = token.value.length > MOST_FIXED_LENGTH;
    this.possibleTags = this.isTooLarge ? [] : scanTags(token, parsed.configuration);
    this.lenientParser = lenientParser;
  }

  /** What the author meant. The dialects agree on valid TSDoc, so only a faulty comment is parsed again. */
  get lenient(): ParserContext {
    const { parsed } = this;
    if (parsed.log.messages.length === 0 || parsed.configuration.dialect === 'lenient') return parsed;
    return (this.lenientReading ??= this.lenientParser.parseRange(parsed.sourceRange));
  }
}

interface ParsedFile {
  /** The ESLint settings that it was parsed under, since a program may lint one `SourceCode` under several. */
  eslintSettings: object;
  comments: readonly SourceComment[];
  tagged: readonly SourceComment[];
  problem: ConfigProblem | undefined;
}

const files = new WeakMap<object, ParsedFile>();

/** Whether a token is a doc comment. In a template, `<!--* … -->` and the like can be `Block` comments too. */
export function isDocComment(text: string, { type, range }: TSESTree.Token): boolean {
  return type === 'Block' && text.startsWith('/**', range[0]) && range[1] - range[0] > '/**/'.length;
}

function parseFile(context: FileContext): ParsedFile {
  const { parser, lenientParser, problem } = settingsOf(context);
  const { text } = context.sourceCode;
  // To ESLint a lone carriage return ends a line, and to the parser it does not.
  const file = TextRange.fromString(text.includes('\n') ? text : text.replaceAll('\r', '\n'));
  const comments: SourceComment[] = [];
  for (const token of context.sourceCode.getAllComments()) {
    if (!isDocComment(text, token)) continue;
    const parsed = parser.parseRange(file.getNewRange(token.range[0], token.range[1]));
    comments.push(new SourceComment(token, parsed, lenientParser));
  }
  const tagged = comments.filter(({ possibleTags }) => possibleTags.length > 0);
  return { eslintSettings: context.settings, comments, tagged, problem };
}

function parsedFileOf(context: FileContext): ParsedFile {
  let file = files.get(context.sourceCode);
  if (file?.eslintSettings !== context.settings) files.set(context.sourceCode, (file = parseFile(context)));
  return file;
}

/** The doc comments of the file, in order. They are parsed once, and shared by all rules. */
export function commentsOf(context: FileContext): readonly SourceComment[] {
  return parsedFileOf(context).comments;
}

/** Those of the file's doc comments that may hold a known tag. */
export function taggedCommentsOf(context: FileContext): readonly SourceComment[] {
  return parsedFileOf(context).tagged;
}

/** What is wrong with the configuration that the file's comments were parsed under. */
export function configProblemOf(context: FileContext): ConfigProblem | undefined {
  return parsedFileOf(context).problem;
}

/** ESLint 8 has `getLocFromIndex` search the lines one by one, which is quadratic over a file's reports. */
function positionOf(lineStarts: readonly number[], offset: number): TSESTree.Position {
  const line = countBelow(lineStarts, offset + 1);
  return { line, column: offset - lineStarts[line - 1] };
}

/** The `loc` of a report on a range of the file. */
export function locationOf(context: FileContext, { pos, end }: Span): TSESTree.SourceLocation {
  const { lineStartIndices } = context.sourceCode;
  return { start: positionOf(lineStartIndices, pos), end: positionOf(lineStartIndices, end) };
}
