import type { Draft } from './Draft.js';
import { CODE_INDENT, Line } from './Line.js';
import { OPENING_FENCE } from './linePatterns.js';
import { outdented } from './tagLine.js';

const JSDOC_CAPTION = /^<\/?caption>$/;
/** A line of JavaScript that is hardly one of prose: a comment, a declaration, a call, or how statements end. */
const STATEMENT = /^(?:\/\/|(?:const|let|var) \S+ =|[\w$.]+\(.*(?:\)$|\/\/))|(?:[)\]}'"];|\{)$/;

/** The words on the line of an `@example` tag, and the lines of the rest. */
export function splitOffTitle(draft: Draft): [title: string, body: string[]] {
  const [tagLine, ...laterLines] = draft.lines;
  const [words] = draft.splitOffFence(tagLine);
  const body = outdented(laterLines, Infinity);
  const mayBeCode = !draft.lines.some((line) => isMarkedUp(draft, line));
  if (mayBeCode && isStatement(tagLine)) return ['', asCode([tagLine, ...laterLines])];

  const titleEnd = OPENING_FENCE.test(words) ? 0 : words.length;
  const title = draft.withAtoms(tagLine.slice(0, titleEnd), ({ written }, placeholder) =>
    JSDOC_CAPTION.test(written) ? '' : placeholder,
  );
  const rest = mayBeCode && body.some(isStatement) ? asCode(body) : [tagLine.slice(titleEnd), ...laterLines];
  return [title.trim(), rest];
}

/** JSDoc's examples are code without a fence. A fence or a link tag shows that one is Markdown. */
function isMarkedUp(draft: Draft, line: string): boolean {
  return /```|~~~/.test(line) || draft.hasLink(line) || draft.splitOffFence(line)[1] !== undefined;
}

/** Markdown reads a deeply indented line as code by itself. */
function isStatement(text: string): boolean {
  const { indent, words } = new Line(text);
  return indent < CODE_INDENT && STATEMENT.test(words);
}

/** A fence that is not closed reaches to the end. */
function asCode(lines: ReadonlyArray<string>): string[] {
  return ['```', ...lines.slice(lines.findIndex((line) => line.trim()))];
}
