import { type ParserContext, TextRange, type TSDocTagDefinition } from '@tsdoc-kit/tsdoc';
import {
  countBelow,
  type ForeignBlock,
  foreignBlocksOf,
  type Range,
  type TagName,
  tagNamesIn,
} from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { type Section, sectionsIn } from './sections.js';
import { hasStrayBytes } from './strayBytes.js';
import type { FileContext } from '../engine/Rule.js';
import type { ConfigProblem, Settings } from '../source/Settings.js';
import { settingsOf } from '../source/settingsOf.js';

/** The name of a known tag, where it is written. */
export interface WrittenTag extends TagName {
  /** The tag that it stands for. */
  definition: TSDocTagDefinition;
}

/** Reading a comment for its fixes takes many times the memory of its text. */
const MOST_FIXED_LENGTH = 100_000;
/** How much of the file a fix looks at on either side of a comment. */
export const SURROUNDINGS = 500;

/** A doc comment of the file that is being linted. All ranges in its trees are offsets into that file. */
export class SourceComment {
  /** The comment as ESLint knows it. */
  readonly token: TSESTree.Comment;
  /** The comment under the file's configuration and dialect. */
  readonly parsed: ParserContext;
  /**
   * Whether it is past what the fixes take on. The parser's own limits lie further out, so its tree is whole.
   */
  readonly isTooLarge: boolean;
  /** The offsets of the synonyms that `syntax` has reported with all that there is to say. */
  readonly reportedSynonyms = new Set<number>();
  private readonly settings: Settings;
  private knownLenient: ParserContext | undefined;
  private knownTags: readonly WrittenTag[] | undefined;
  private knownSections: readonly Section[] | undefined;
  private knownForeignBlocks: readonly ForeignBlock[] | undefined;

  constructor(token: TSESTree.Comment, range: TextRange, settings: Settings) {
    this.token = token;
    this.parsed = settings.parser.parseRange(range);
    this.isTooLarge = token.value.length > MOST_FIXED_LENGTH;
    this.settings = settings;
  }

  /** Whether it has bytes that are not UTF-8. It is then never rewritten. */
  get hasStrayBytes(): boolean {
    return hasStrayBytes(this.parsed.sourceRange.toString());
  }

  /** What the author meant. The dialects agree on valid TSDoc, so only a faulty comment is parsed again. */
  get lenient(): ParserContext {
    const { parsed } = this;
    if (parsed.log.messages.length === 0 || parsed.configuration.dialect === 'lenient') return parsed;
    return (this.knownLenient ??= this.settings.lenientParser.parseRange(parsed.sourceRange));
  }

  /**
   * The known tags, which may still be decorators in an example. A rule that finds no fault in them can stop.
   */
  get possibleTags(): readonly WrittenTag[] {
    if (this.isTooLarge || !this.token.value.includes('@')) return [];
    const { configuration } = this.settings.lenientParser;
    return (this.knownTags ??= tagNamesIn(this.lenient.docComment).flatMap(({ name, pos, end }) => {
      const definition = configuration.tryResolveTag(name);
      return definition ? { name, pos, end, definition } : [];
    }));
  }

  /** The summary and each block, in order. */
  get sections(): readonly Section[] {
    return (this.knownSections ??= sectionsIn(this.lenient));
  }

  /** The tags that belong to other tools, with their bodies. */
  get foreignBlocks(): readonly ForeignBlock[] {
    return (this.knownForeignBlocks ??= foreignBlocksOf(this.lenient.docComment));
  }

  /** The comment as it would be with another text. Its offsets count from a little before it. */
  rewrittenAs(text: string): SourceComment {
    const { buffer, pos, end } = this.parsed.sourceRange;
    const before = buffer.slice(Math.max(pos - SURROUNDINGS, 0), pos);
    const file = before + text + buffer.slice(end, end + SURROUNDINGS);
    const range = TextRange.fromStringRange(file, before.length, before.length + text.length);
    return new SourceComment(this.token, range, this.settings);
  }
}

interface ParsedFile {
  /**
   * The ESLint settings that it was parsed under, since a program may lint one `SourceCode` under several.
   */
  eslintSettings: object;
  comments: readonly SourceComment[];
  tagged?: readonly SourceComment[];
  problem: ConfigProblem | undefined;
}

const files = new WeakMap<object, ParsedFile>();

/**
 * Whether a token is a doc comment. In a template, `<!--* … -->` and the like can be `Block` comments too.
 */
export function isDocComment(text: string, { type, range }: TSESTree.Token): boolean {
  return type === 'Block' && text.startsWith('/**', range[0]) && range[1] - range[0] > '/**/'.length;
}

function parseFile(context: FileContext): ParsedFile {
  const settings = settingsOf(context);
  const { text } = context.sourceCode;
  // To ESLint a lone carriage return ends a line, and to the parser it does not.
  const file = TextRange.fromString(text.includes('\n') ? text : text.replaceAll('\r', '\n'));
  const comments: SourceComment[] = [];
  for (const token of context.sourceCode.getAllComments()) {
    if (!isDocComment(text, token)) continue;
    comments.push(new SourceComment(token, file.getNewRange(token.range[0], token.range[1]), settings));
  }
  return { eslintSettings: context.settings, comments, problem: settings.problem };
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
  const file = parsedFileOf(context);
  return (file.tagged ??= file.comments.filter(({ possibleTags }) => possibleTags.length > 0));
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
export function locationOf(context: FileContext, { pos, end }: Range): TSESTree.SourceLocation {
  const { lineStartIndices } = context.sourceCode;
  return { start: positionOf(lineStartIndices, pos), end: positionOf(lineStartIndices, end) };
}
