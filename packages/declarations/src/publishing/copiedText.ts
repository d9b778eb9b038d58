// The lines of a part of one comment, as they go into another.
import {
  type Doc,
  edited,
  inlineNodesOf,
  isLabel,
  linksIn,
  memoize,
  replace,
  type Scope,
} from '@tsdoc-kit/rules';
import { type DocNode, DocNodeKind, type TextRange } from '@tsdoc-kit/tsdoc';
import { indexAfter, matchAt, overlaps, type Range, unindentedLinesIn } from '@tsdoc-kit/tsdoc/internal';
import { leadsAlike, withoutTarget } from './movedLinks.js';
import { hiddenRangesIn, joined } from './privateText.js';

const HARD_BREAK = / {2,}(?=\r?\n)/y;

/** The lines of a comment, what in them is no text to pass on, and the links in the rest. */
const layoutOf = memoize(({ docComment }: Doc) => {
  const tags = [
    docComment.inheritDocTag ?? [],
    docComment.modifierTagSet.nodes,
    inlineNodesOf(docComment, DocNodeKind.InlineTag).filter(isLabel),
  ];
  const withSpace = ({ buffer, pos, end }: TextRange): Range => ({
    pos,
    end: end + Number(buffer[end] === ' '),
  });
  const withheld = joined([
    ...hiddenRangesIn(docComment),
    ...tags.flat().map(({ textRange }) => withSpace(textRange!)),
  ]);
  const links = linksIn(docComment)
    .filter(({ codeDestination, textRange }) => codeDestination && !overlaps(withheld, textRange!))
    .map((link) => ({ pos: link.textRange!.pos, end: link.textRange!.end, link }))
    .sort((a, b) => a.pos - b.pos);
  return { lines: unindentedLinesIn(docComment), withheld, links };
});

/** The pieces of some ranges that lie within another. */
function within<Item extends Range>(items: readonly Item[], { pos, end }: Range): Item[] {
  const pieces: Item[] = [];
  for (let index = indexAfter(items, pos - 1); items[index]?.pos < end; index++)
    pieces.push({
      ...items[index],
      pos: Math.max(pos, items[index].pos),
      end: Math.min(end, items[index].end),
    });
  return pieces;
}

/**
 * A section or a block of a comment, without private text and modifiers, and with links that hold in a scope.
 */
export function copiedLinesOf(part: DocNode, home: Doc, destination: Scope): string[] {
  const { lines, withheld, links } = layoutOf(home);
  const { buffer } = part.textRange!;
  const edits = [
    ...within(withheld, part.textRange!).map((range) => replace(range)),
    ...within(links, part.textRange!)
      .filter(({ link }) => !leadsAlike(link.codeDestination!, home.scope, destination))
      .map((range) => replace(range, withoutTarget(range.link))),
  ];
  edits.sort((a, b) => a.pos - b.pos);
  const starts = new Set(edits.map(({ pos }) => pos));
  const copied = within(lines, part.textRange!).flatMap((line) => {
    // A link over several lines is written on the first.
    const own = within(edits, line)
      .filter(({ pos, end }) => pos < end)
      .map((edit) => (starts.has(edit.pos) ? edit : replace(edit)));
    const text = edited(buffer, line, own).trimEnd();
    // A line of modifiers ends its paragraph, and one with a label does not.
    if (own.length > 0 && text === '') return buffer[own[0].pos] === '@' ? '' : [];
    const hardBreak = text === '' ? '' : (matchAt(HARD_BREAK, buffer, line.end)?.[0] ?? '');
    return ((own[0]?.pos === line.pos ? text.trimStart() : text) + hardBreak).replaceAll('*/', '*\\/');
  });
  return copied.slice(copied.findIndex(Boolean), copied.findLastIndex(Boolean) + 1);
}
