import { formatComment } from '@tsdoc-kit/tsdoc';
import type { Doc } from 'prettier';
import { builders, utils } from 'prettier/doc';
import { CommentFormatter } from './CommentFormatter.js';
import type { DocComment } from './DocComment.js';
import { isRange } from './estree.js';
import type { Options } from './options.js';
import { type Place, placesIn, type Slot, slotOf, topIndentOf } from './places.js';

/** A comment whose stars stand at `indent`, as a document that moves with its code; `undefined` for any other. */
function alignedDocOf(comment: string, indent: string): Doc | undefined {
  const [first, ...others] = comment.split('\n');
  if (!others.every((line) => line.startsWith(`${indent} *`))) return undefined;
  const lines = [first, ...others.map((line) => line.slice(indent.length))];
  // A `hardline` would trim the spaces that make a hard break or end a line of code.
  return builders.markAsRoot(builders.join(builders.literalline, lines));
}

/** The doc comments of a file, or of a script in one, while Prettier makes its document. */
export class Script {
  readonly formatter: CommentFormatter;
  private readonly options: Options;
  private readonly waiting: Array<{ comment: DocComment; slot: Slot }> = [];

  constructor(options: Options) {
    this.formatter = new CommentFormatter(options);
    this.options = options;
  }

  /** The document for a comment. Where its place is not yet known, that is a slot for {@link Script.fillSlots}. */
  print(comment: DocComment, printAsUsual: () => Doc): Doc {
    const { text, indent, isAtTop } = comment;
    // This spares many files the search for places, which costs a tenth of Prettier's time.
    if (isAtTop && indent !== undefined)
      return this.printIn(comment, { indent: topIndentOf(this.options), endsLine: true }) ?? printAsUsual();

    // What a slot starts with is right for a comment that follows code.
    const slot = slotOf(this.waiting.length, text.includes('\n') ? printAsUsual() : formatComment(text));
    this.waiting.push({ comment, slot });
    return slot;
  }

  /** Formats each waiting comment that starts a line in the finished document. */
  fillSlots(script: Doc): void {
    if (this.waiting.length === 0) return;
    const places = placesIn(script, this.options);
    for (const [number, { comment, slot }] of this.waiting.entries()) {
      const place = places.get(number);
      if (place) slot.contents = this.printIn(comment, place) ?? slot.contents;
    }
  }

  /** `undefined` for a comment that the formatter leaves alone, such as a banner, and Prettier has to indent. */
  private printIn({ text, indent: oldIndent }: DocComment, place: Place): Doc | undefined {
    // Prettier indents a range afterwards, and does not say how far.
    const indent = isRange(this.options) ? (oldIndent ?? place.indent) : place.indent;
    const formatted = this.formatter.format(text, { ...place, indent });
    return (
      alignedDocOf(formatted, indent) ?? (formatted === text ? undefined : utils.replaceEndOfLine(formatted))
    );
  }
}
