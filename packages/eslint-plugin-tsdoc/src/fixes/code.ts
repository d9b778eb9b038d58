import { type DocCodeSpan, type DocFencedCode, ExcerptKind } from '@tsdoc-kit/tsdoc';
import type { Span } from '../comments.js';
import { type CommentText, excerptsOf, overlaps, spanOf } from '../reading/CommentText.js';
import { isSpace } from '../reading/fileLines.js';
import type { CodeRun } from '../reading/unfencedCode.js';
import { type Edit, insert, type Repair, replace, surround } from './edits.js';

const FENCE = '```';
const FENCE_IN_CODE = /^[ \t]*```/m;
const QUOTE = /^[ \t]*> ?/;
const NEXT_SPACE = /[.,;:)]* (?=\p{L})/uy;
const MARKUP = /[\\`*_{}<>@[\]&]/g;

/** Code within a line. TSDoc's spans cannot hold a backtick, so such code takes an HTML element. */
export function asInlineCode(code: string): string {
  const line = code.replace(/\n[ \t]*/g, ' ');
  return line.includes('`') ? `<code>${line.replace(MARKUP, '\\$&')}</code>` : `\`${line}\``;
}

/** Gives a code span single backticks and one line. A line break inside it moves behind it. */
export function repairCodeSpan(text: CommentText, node: DocCodeSpan): Repair | undefined {
  const span = spanOf(node);
  const touchesCode = text.source[span.pos - 1] === '`' || text.source[span.end] === '`';
  if (touchesCode || (node.code.includes('`') && !text.allowsElement('code'))) return undefined;
  const edits = [replace(span, asInlineCode(node.code))];
  const lines = text.linesIn(span);
  const space = lines.length > 1 && text.match(NEXT_SPACE, span.end)?.[0];
  if (space) {
    const last = lines[lines.length - 1];
    const lineBreak =
      text.read({ pos: lines[lines.length - 2].end, end: last.pos }) + /^[ \t]*/.exec(text.read(last))![0];
    edits.push(replace({ pos: span.end + space.length - 1, end: span.end + space.length }, lineBreak));
  }
  return { covers: [span], edits };
}

/** Puts a fence's opening backticks at the start of a line. */
function startLineAt(text: CommentText, offset: number): Edit {
  const line = text.lineAt(offset);
  const before = text.read({ pos: line.pos, end: offset });
  if (/^[\s>]*$/.test(before)) return replace({ pos: line.pos, end: offset });
  return replace({ pos: line.pos + before.trimEnd().length, end: offset }, text.lineBreak);
}

/** Moves a fence to the margin with its code, out of any list or quotation, and gives it three backticks. */
export function repairFence(text: CommentText, node: DocFencedCode): Repair | undefined {
  if (node.code === '' || FENCE_IN_CODE.test(node.code)) return undefined;
  const [opener] = excerptsOf(node, ExcerptKind.FencedCode_OpeningFence);
  const span = spanOf(node);
  const lines = text.linesIn(span).slice(1);
  const closer = lines.pop()!;
  const code = node.code.split('\n');
  const start = startLineAt(text, opener.pos);
  const edits = [start, replace(opener, FENCE), replace(closer, FENCE)];
  const isQuoted = text.read(start).includes('>');
  lines.forEach((line, index) => {
    const quote = isQuoted ? QUOTE.exec(text.read(line))?.[0] : undefined;
    const margin = quote?.length ?? line.end - line.pos - code[index].length;
    edits.push(replace({ pos: line.pos, end: line.pos + margin }));
  });
  return { covers: [{ pos: start.pos, end: span.end }], edits };
}

function languageOf(text: CommentText, code: string): string {
  if (/^\s*(?:\$|npm|npx|pnpm|yarn|curl) [^=]/.test(code)) return 'sh';
  return (text.isTypeScript ? 'ts' : 'js') + (/<\/\w|\/>/.test(code) ? 'x' : '');
}

function fenceTildes(text: CommentText, [opener, closer]: [Span, Span]): Edit[] {
  const tildes = /^\s*~+/.exec(text.read(opener))![0];
  return [replace({ pos: opener.pos, end: opener.pos + tildes.length }, FENCE), replace(closer, FENCE)];
}

function fence(text: CommentText, run: CodeRun): Edit[] {
  const { source, lineBreak } = text;
  if (run.tildes) return text.startsLine(run.pos) ? fenceTildes(text, run.tildes) : [];
  let start = run.pos;
  while (isSpace(source[start])) start++;
  const code = text.read(run);
  if (text.lines.length === 1 && !text.read(text.span).includes('\n')) {
    return code.includes('`') ? [] : surround({ pos: start, end: run.end }, '`');
  }
  const opener = FENCE + languageOf(text, code) + lineBreak;
  return [
    text.startsLine(run.pos)
      ? insert(run.pos, opener)
      : replace({ pos: run.pos, end: start }, lineBreak + opener),
    insert(run.end, lineBreak + FENCE),
  ];
}

/** Fences the code of one passage, and leaves its lines as they are. */
export function repairUnfencedCode(text: CommentText, runs: CodeRun[]): Repair | undefined {
  const { modifierTagSet, inheritDocTag } = text.tree;
  const tags = [...modifierTagSet.nodes, ...(inheritDocTag ? [inheritDocTag] : [])].map(spanOf);
  const sharesLine = (run: Span): boolean => run.end < text.lineAt(run.end).end;
  const holdsFence = (run: Span): boolean => text.read(run).includes(FENCE);
  if (runs.some((run) => sharesLine(run) || holdsFence(run))) return undefined;
  const swallowsTag = tags.some((tag) => overlaps(runs, tag));
  const edits = runs.flatMap((run) => fence(text, run));
  return {
    covers: runs,
    edits,
    suggestion: swallowsTag ? 'Put the code in a fence, tags included.' : undefined,
  };
}
