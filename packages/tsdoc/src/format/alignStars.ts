// These functions rewrite a comment's framing. The parser reads the same lines before and after.
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { proseOf } from '../markdown/Leaf.js';
import { isStarless } from '../markdown/sourceLines.js';
import { hoverSpacingIn } from './hover.js';
import { flagged, parse, verbatimRangesOf } from './ParsedComment.js';

const STAR_MARGIN = /^\s*\*/;
/** A space after the star would turn `**` into a list item, and would push a tab to another column. */
const STAYS_AT_STAR = /^[ \t*]/;

/** A one-line comment with a space inside each delimiter. */
export function onOneLine(comment: string): string {
  const body = comment.slice(3, -2);
  if (body.trim() === '') return '/** */';
  return '/**' + afterStar(body.trimEnd()) + (body.endsWith('*') ? '*/' : ' */');
}

/**
 * A comment with its delimiters on lines of their own and a star under the first on every line. One that is
 * written without stars stays as it is, since its margin is part of its text.
 */
export function alignStars(
  comment: string,
  indent: string,
  eol: string,
  configuration: TSDocConfiguration | undefined,
): string {
  if (isStarless(comment)) return comment;
  const lines = comment.slice(3, -2).split('\n');
  const bodies = lines.map((line, index) => (index === 0 ? line : withoutMargin(line)));
  const last = bodies.length - 1;
  const spacings = lines.map((line, index) => (index < last ? spacingAtEnd(line) : ''));
  const counts = spacings.some(Boolean) ? findSpacingThatCounts(comment, configuration) : undefined;
  let text = '/**';
  let end = '/**'.length - 1;
  for (const [index, body] of bodies.entries()) {
    end += lines[index].length + 1;
    if (body.trim() === '' && (index === 0 || index === last)) continue;
    const spacing = counts?.[end - eolOf(lines[index]).length] ? spacings[index] : '';
    text += (index === 0 ? eol : eolOf(lines[index - 1])) + indent + ' *';
    text += afterStar(body.trimEnd() + spacing);
  }
  // The extra stars of a closer such as "**/" are text to the parser, and would look odd without it.
  if (bodies[last].endsWith('*')) return text + '*/';
  return text + (last > 0 ? eolOf(lines[last - 1]) : eol) + indent + ' */';
}

/** What follows the star of a line, or would follow it if the line had one. */
function withoutMargin(line: string): string {
  const margin = STAR_MARGIN.exec(line);
  return margin ? line.slice(margin[0].length) : ' ' + line;
}

/** The spaces and tabs at the end of a line, unless they are only its margin. */
function spacingAtEnd(line: string): string {
  const [, spacing = ''] = /^([ \t]*)\r?$/.exec(line.slice(line.trimEnd().length)) ?? [];
  return line.trim() === '' || (line.trim() === '*' && spacing === ' ') ? '' : spacing;
}

function afterStar(text: string): string {
  return text === '' || STAYS_AT_STAR.test(text) ? text : ' ' + text;
}

function eolOf(line: string): string {
  return line.endsWith('\r') ? '\r\n' : '\n';
}

/** Flags the spacing at the ends of lines that the parser drops and another reader does not. */
function findSpacingThatCounts(comment: string, configuration: TSDocConfiguration | undefined): Uint8Array {
  const parsed = parse(comment, configuration);
  if (!parsed) return flagged(comment, [{ pos: 0, end: comment.length }]);
  const hardBreaks = parsed.readings.flatMap((reading) =>
    reading.leaves
      .flatMap(proseOf)
      .flatMap((lines) => reading.spansOn(lines))
      // Within a code span it is code, and after a backslash it keeps that from being a hard break.
      .filter(({ kind, pos }) =>
        kind === 'softBreak' ? reading.text.masked[pos - 1] === '\\' : kind !== 'text',
      )
      .map((span) => reading.text.inSource(span)),
  );
  return flagged(comment, [
    ...verbatimRangesOf(parsed),
    ...hardBreaks,
    ...hoverSpacingIn(comment).afterLastLinks,
  ]);
}
