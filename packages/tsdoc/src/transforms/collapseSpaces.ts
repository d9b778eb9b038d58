import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocNode, DocParagraph, DocPlainText } from '../nodes/index.js';
import { skipWhitespace, trimmedEnd } from '../text/characters.js';

const UNTIDY_SPACING = /\s\s+|[^\S ]/g;
/** A much quicker search, which most lines fail. It takes 5% off the benchmark's emitting. */
const MAY_BE_UNTIDY = /[^ -~]| {2}/;

/**
 * A paragraph's content with each run of whitespace as one space and each run of line breaks as one, and with
 * neither at the end. Neighbouring text nodes become one string, and a line break the string `'\n'`.
 */
export function collapseSpaces(paragraph: DocParagraph): Array<DocNode | string> {
  const pieces: Array<DocNode | string> = [];
  let text = '';
  let hasContent = false;
  let owesSpace = false;
  let owesBreak = false;

  for (const node of paragraph.nodes) {
    const { kind } = node;
    if (kind === DocNodeKind.SoftBreak) {
      owesBreak = true;
      continue;
    }
    let words: string | undefined;
    let endsWithSpace = false;
    if (kind === DocNodeKind.PlainText) {
      const written = (node as DocPlainText).text;
      const start = skipWhitespace(written, 0, written.length);
      const end = trimmedEnd(written, start, written.length);
      owesSpace ||= start > 0;
      if (start === end) continue;
      words = written.slice(start, end);
      if (MAY_BE_UNTIDY.test(words)) words = words.replace(UNTIDY_SPACING, ' ');
      endsWithSpace = end < written.length;
    }

    // For compatibility, a break before the first word stays, and an owed space goes after the break.
    if (owesBreak) {
      if (text) pieces.push(text);
      pieces.push('\n');
      text = '';
      owesBreak = false;
    }
    if (owesSpace && hasContent) text += ' ';
    if (words === undefined) {
      if (text) pieces.push(text);
      pieces.push(node);
      text = '';
    } else {
      text += words;
    }
    hasContent = true;
    owesSpace = endsWithSpace;
  }
  if (text) pieces.push(text);
  return pieces;
}
