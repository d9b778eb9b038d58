// Takes out of a comment what the emitters hide, and leaves every other character.
import { type DocBlock, type DocComment, DocNodeKind } from '@tsdoc-kit/tsdoc';
import {
  indexAfter,
  isPrivate,
  isPrivateName,
  overlaps,
  privateRangesIn,
  type Range,
} from '@tsdoc-kit/tsdoc/internal';
import { inlineNodesOf } from '../comments/inlineNodes.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { hasText, isLabel } from '../comments/text.js';
import { type Edit, replace } from '../fixes/edits.js';

const CLOSER = '*/';

/** Some ranges in order, with those that touch made one. */
export function joined(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { pos, end } of ranges.toSorted((a, b) => a.pos - b.pos)) {
    const last = result.at(-1);
    if (last && pos <= last.end) result[result.length - 1] = { pos: last.pos, end: Math.max(last.end, end) };
    else result.push({ pos, end });
  }
  return result;
}

/** The stretches of a comment that no reader is shown. */
export function hiddenRangesIn(comment: DocComment): Range[] {
  return joined([
    ...comment.blocks.filter(isPrivate).map(({ textRange }) => textRange!),
    ...privateRangesIn(comment),
  ]);
}

/** The blocks that count as private only because no configuration defines their tags. */
export function undefinedPrivateBlocksIn({ blocks, configuration }: DocComment): DocBlock[] {
  return blocks.filter((block) => {
    const { tagName } = block.blockTag;
    return !configuration.tryResolveTag(tagName) && !isPrivateName(tagName) && isPrivate(block);
  });
}

/** The text of a comment, seen through its lines, so that margins and spacing can be stepped over. */
class Content {
  readonly buffer: string;
  private readonly lines: Range[];

  constructor({ lenient }: SourceComment) {
    this.buffer = lenient.commentRange.buffer;
    this.lines = lenient.lines
      .map((line) => ({ pos: line.end - String(line).trimStart().length, end: line.end }))
      .filter(({ pos, end }) => pos < end);
  }

  /** The first visible character from an offset on. */
  startFrom(offset: number): number | undefined {
    const line = this.lines[indexAfter(this.lines, offset)];
    let pos = line && Math.max(offset, line.pos);
    while (line && /\s/.test(this.buffer[pos])) pos++;
    return pos;
  }

  /** The end of the last visible character before an offset, where there is one. */
  endBefore(offset: number): number {
    const index = indexAfter(this.lines, offset);
    let end = this.lines[index]?.pos < offset ? offset : this.lines[index - 1].end;
    while (/\s/.test(this.buffer[end - 1])) end--;
    return end;
  }

  opensLine(offset: number): boolean {
    return this.lines[indexAfter(this.lines, offset)].pos === offset;
  }

  /** Where the line end before an offset starts. */
  lineEndBefore(offset: number, least: number): number | undefined {
    const index = this.buffer.slice(least, offset).search(/\r?\n[^\n]*$/);
    return index < 0 ? undefined : least + index;
  }
}

/** The tags that speak of the declaration, wherever they stand. An inline one has to open its line. */
function markersIn(docComment: DocComment, content: Content): Range[] {
  const bare = undefinedPrivateBlocksIn(docComment).filter((block) => !hasText(block.content));
  const inline = [
    docComment.inheritDocTag ?? [],
    inlineNodesOf(docComment, DocNodeKind.InlineTag).filter(isLabel),
  ];
  return joined([
    ...docComment.modifierTagSet.nodes.map(({ textRange }) => textRange!),
    ...bare.map(({ textRange }) => ({ pos: textRange!.pos, end: content.endBefore(textRange!.end) })),
    ...inline.flat().flatMap(({ textRange }) => (content.opensLine(textRange!.pos) ? textRange! : [])),
  ]);
}

/** The edit that takes a stretch out, with the lines that it fills. */
function removalOf(stretch: Range, content: Content, comment: Range): Edit | undefined {
  const { buffer } = content;
  const pos = content.startFrom(stretch.pos);
  if (pos === undefined || pos >= stretch.end) return undefined;
  const [end, next] = [content.endBefore(stretch.end), content.startFrom(stretch.end)];
  const opensLine = content.opensLine(pos);
  // What follows takes its place.
  if (next !== undefined && (opensLine || !content.opensLine(next)))
    return replace({ pos, end: next }, /\s/.test(buffer[pos - 1]) ? '' : ' ');
  if (!opensLine) return replace({ pos: content.endBefore(pos), end });

  const closer = comment.end - CLOSER.length;
  const [above, below] = [content.lineEndBefore(pos, comment.pos), content.lineEndBefore(closer, end)];
  if (above === undefined) return replace({ pos, end: below ?? closer });
  if (below !== undefined) return replace({ pos: above, end: below });
  return replace({ pos: above + /^\s*/.exec(buffer.slice(above, pos))![0].length, end: closer });
}

/** The edits that take the private remarks out of a comment, in order. */
export function privateTextRemovalsIn(comment: SourceComment): Edit[] {
  const { docComment, commentRange } = comment.lenient;
  const hidden = hiddenRangesIn(docComment);
  if (hidden.length === 0) return [];
  const content = new Content(comment);
  const markers = markersIn(docComment, content).filter((marker) => overlaps(hidden, marker));
  // The bounds of the hidden stretches and of the markers within them pair up as what is to go.
  const bounds = [...hidden, ...markers].flatMap(({ pos, end }) => [pos, end]).sort((a, b) => a - b);
  return bounds.flatMap((pos, index) =>
    index % 2 ? [] : (removalOf({ pos, end: bounds[index + 1] }, content, commentRange) ?? []),
  );
}
