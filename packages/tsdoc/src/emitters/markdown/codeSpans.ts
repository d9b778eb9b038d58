/** Where a code span ends, and what stands between its delimiters. */
export interface Span {
  readonly end: number;
  readonly content: string;
}

const BACKTICKS = /`+/g;

/**
 * The code spans of a paragraph by the offset of each. They are those of CommonMark, unless that leaves a
 * backtick over: then, as in TSDoc, a stray one does not reach into the next line.
 */
export function findCodeSpans(text: string): Map<number, Span> {
  const spans = new Map<number, Span>();
  if (pairBackticks(text, 0, spans)) return spans;
  spans.clear();
  let offset = 0;
  for (const line of text.split('\n')) {
    pairBackticks(line, offset, spans);
    offset += line.length + 1;
  }
  return spans;
}

/** Adds the spans of a text that starts at `offset`, and returns whether every opener was closed. */
function pairBackticks(text: string, offset: number, spans: Map<number, Span>): boolean {
  if (!text.includes('`')) return true;
  // The offsets of the runs of each length, last first, so that those already passed can be popped.
  const closers = new Map<number, number[]>();
  for (const { 0: run, index } of text.matchAll(BACKTICKS)) {
    if (!closers.get(run.length)?.push(index)) closers.set(run.length, [index]);
  }
  for (const offsets of closers.values()) offsets.reverse();

  let isComplete = true;
  let end = 0;
  for (const { 0: run, index } of text.matchAll(BACKTICKS)) {
    if (index < end) continue;
    const start = isEscaped(text, index) ? index + 1 : index;
    const length = index + run.length - start;
    const candidates = closers.get(length) ?? [];
    let closer = candidates.pop();
    while (closer !== undefined && closer <= index) closer = candidates.pop();
    if (closer === undefined) {
      isComplete &&= length === 0;
    } else {
      end = closer + length;
      spans.set(offset + start, { end: offset + end, content: text.slice(start + length, closer) });
    }
  }
  return isComplete;
}

function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** The code that a span's content stands for. */
export function codeIn(content: string): string {
  const code = content.replace(/\r\n?|\n/g, ' ');
  return code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code) ? code.slice(1, -1) : code;
}
