import { TSDocConfiguration, type TSDocDialect } from '../configuration/TSDocConfiguration.js';
import { foreignBlocksOf } from '../markdown/foreignTags.js';
import { rawHtmlIn } from '../markdown/html.js';
import { extentOf } from '../markdown/Leaf.js';
import { readComment, type Reading } from '../markdown/Reading.js';
import { TSDocMessageId } from '../messages/TSDocMessageId.js';
import type { ParserContext } from '../parser/ParserContext.js';
import { TSDocParser } from '../parser/TSDocParser.js';
import type { Range } from '../text/ranges.js';

/** A comment as each of its readers sees it. The text does not say which of them it is written for. */
export interface ParsedComment {
  readonly strict: ParserContext;
  readonly lenient: ParserContext;
  /** Its sections for a renderer that shows HTML and maths as text. */
  readonly readings: readonly Reading[];
  /** The same for one that renders them, if that makes a difference. */
  readonly richReadings: readonly Reading[];
}

const parsers: Partial<Record<TSDocDialect, TSDocParser>> = {};

function parseIn(dialect: TSDocDialect, comment: string): ParserContext {
  return (parsers[dialect] ??= new TSDocParser(new TSDocConfiguration({ dialect }))).parseString(comment);
}

/** `undefined` if the parser stopped at its limit, after which code cannot be told from prose. */
export function parse(comment: string): ParsedComment | undefined {
  const [strict, lenient] = [parseIn('strict', comment), parseIn('lenient', comment)];
  const messages = [strict, lenient].flatMap(({ log }) => log.messages);
  if (messages.some(({ messageId }) => messageId === TSDocMessageId.CommentTooLarge)) return undefined;
  const read = (isRich: boolean): Reading[] =>
    readComment(lenient.docComment, { htmlBlocks: isRich, math: isRich, showsPrivateText: true });
  return { strict, lenient, readings: read(false), richReadings: /[<$]/.test(comment) ? read(true) : [] };
}

/** Where every space and line end counts, to Markdown or to another tool. The ranges may overlap. */
export function* verbatimRangesOf({ lenient, readings, richReadings }: ParsedComment): Iterable<Range> {
  yield* foreignBlocksOf(lenient.docComment);
  for (const { text, leaves } of [...readings, ...richReadings]) {
    for (const range of [...rawHtmlIn(text.masked), ...text.constructs.values()]) yield text.inSource(range);
    for (const leaf of leaves)
      if (leaf.kind === 'code' || leaf.kind === 'math') yield text.inSource(extentOf(leaf));
  }
}

/** A flag for each character of a text that is in any of some ranges. */
export function flagged(text: string, ranges: Iterable<Range>): Uint8Array {
  // Ranges overlap, so flagging each in turn could take quadratic time.
  const ends = new Uint32Array(text.length + 1);
  for (const { pos, end } of ranges) ends[pos] = Math.max(ends[pos], end);
  const flags = new Uint8Array(text.length);
  for (let offset = 0, end = 0; offset < flags.length; offset++) {
    end = Math.max(end, ends[offset]);
    if (offset < end) flags[offset] = 1;
  }
  return flags;
}
