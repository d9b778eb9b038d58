// Readers agree on where the text of a line starts only if the comment is regular. The parser takes off a star and
// nothing else; the compiler takes off as many columns as stand before the first word.
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { mayStartBlock } from '../markdown/lineEnds.js';
import { isStarless } from '../markdown/sourceLines.js';
import { matchAt } from '../text/ranges.js';
import { hoverSpacingIn, isHang } from './hover.js';
import { flagged, parse, verbatimRangesOf } from './ParsedComment.js';

const STAR_MARGIN = /(?<=\n)[ \t]*\*(?!\/)/g;
const MARGIN_WITHOUT_STAR = /(?<=\n)[ \t]*(?=[^\s*])/g;
const STAR_OF_EMPHASIS = /\n[ \t]*\*\*?[^\s*/][^\n*]*\*(?!\/)/;
const FOLLOWS_BLANK_LINE = /(?<=(?:\n[ \t]*\*?|^\/\*\*)[ \t\r]*\n)/y;

/** Whether a regular margin could change what one of its readers sees in a comment. */
export function hasDisputedMargin(comment: string, configuration: TSDocConfiguration | undefined): boolean {
  const starMargins = new Set(comment.match(STAR_MARGIN));
  // Such a star may be that of a bullet or of bold text.
  if (isStarless(comment)) return starMargins.size > 0;
  return (starMargins.size > 1 && hangsAfterLink(comment)) || needsLineWithoutStar(comment, configuration);
}

/** Whether only the column of a word may keep it apart from the link before it, in a hover. */
function hangsAfterLink(comment: string): boolean {
  return hoverSpacingIn(comment).afterLastLinks.some((range) => isHang(comment, range));
}

/**
 * Whether a line that has no star would read differently with one: the compiler would show the star, or the
 * indentation decides whether the line is a list, code or prose.
 */
function needsLineWithoutStar(comment: string, configuration: TSDocConfiguration | undefined): boolean {
  const margins = [...comment.matchAll(MARGIN_WITHOUT_STAR)];
  if (margins.length === 0) return false;
  const parsed = parse(comment, configuration);
  if (!parsed || STAR_OF_EMPHASIS.test(comment)) return true;
  const verbatim = flagged(comment, verbatimRangesOf(parsed));
  const showsStar = flagged(comment, hoverSpacingIn(comment).withinLines);
  return margins.some(({ 0: { length }, index }) => {
    if (showsStar[index - 1]) return true;
    const word = index + length;
    return (
      length > 0 &&
      (verbatim[word] || mayStartBlock(comment, word) || matchAt(FOLLOWS_BLANK_LINE, comment, index))
    );
  });
}
