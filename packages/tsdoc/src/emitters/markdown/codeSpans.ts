import { isEscaped } from '../backslashes.js';
import type { Draft } from './Draft.js';

const BACKTICKS = /`+/g;

/**
 * The end of each code span in a paragraph, by its start. They are those of CommonMark, unless that leaves a
 * backtick over: then, as in TSDoc, a stray one does not reach into the next line.
 */
export function findCodeSpans(text: string): Map<number, number> {
  const spans = new Map<number, number>();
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
function pairBackticks(text: string, offset: number, spans: Map<number, number>): boolean {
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
      spans.set(offset + start, offset + end);
    }
  }
  return isComplete;
}

/** The code that a span, with its delimiters, stands for. */
export function codeIn(draft: Draft, span: string): string {
  const length = span.search(/[^`]/);
  const code = draft.asWritten(span.slice(length, -length)).replace(/\r\n?|\n/g, ' ');
  return code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code) ? code.slice(1, -1) : code;
}
