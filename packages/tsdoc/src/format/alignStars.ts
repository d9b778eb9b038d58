// These functions rewrite a comment's framing. The parser reads the same lines before and after.

const STAR_MARGIN = /^\s*\*/;
/** A space after the star would turn `**` into a list item, and would push a tab to another column. */
const STAYS_AT_STAR = /^[ \t*]/;

/** A one-line comment with a space inside each delimiter. */
export function onOneLine(comment: string): string {
  const body = comment.slice(3, -2);
  if (body.trim() === '') return '/** */';
  return '/**' + afterStar(body) + (body.endsWith('*') ? '*/' : ' */');
}

/**
 * A comment with its delimiters on lines of their own and a star under the first on every line. One that is
 * written without stars stays as it is, since its margin is part of its text.
 */
export function alignStars(comment: string, indent: string, eol: string): string {
  const lines = comment.slice(3, -2).split('\n');
  const firstBelowOpener = lines.find((line, index) => index > 0 && line.trim() !== '');
  if (firstBelowOpener !== undefined && !STAR_MARGIN.test(firstBelowOpener)) return comment;

  const bodies = lines.map((line, index) => (index === 0 ? line : withoutMargin(line)));
  const last = bodies.length - 1;
  let text = '/**';
  for (const [index, body] of bodies.entries()) {
    if (body.trim() === '' && (index === 0 || index === last)) continue;
    text += (index === 0 ? eol : eolOf(lines[index - 1])) + indent + ' *' + afterStar(body);
    if (index > 0 && index < last) text += hardBreak(body, bodies[index + 1]);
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

function afterStar(body: string): string {
  const text = body.trimEnd();
  return text === '' || STAYS_AT_STAR.test(text) ? text : ' ' + text;
}

function eolOf(line: string): string {
  return line.endsWith('\r') ? '\r\n' : '\n';
}

/** Two spaces between lines of a paragraph are a line break to editors, though the parser drops them. */
function hardBreak(body: string, nextBody: string): string {
  const isBreak = body.endsWith('  ') || body.endsWith('  \r');
  return isBreak && body.trim() !== '' && /^\s*[^\s@]/.test(nextBody) ? '  ' : '';
}
