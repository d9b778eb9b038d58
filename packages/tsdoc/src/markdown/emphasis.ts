// Which stars, underscores and tildes of a paragraph are markup, as CommonMark and GitHub pair them.
import { indexAfter, type Range } from '../text/ranges.js';
import type { Span } from './spans.js';

/** The delimiters around some emphasised or struck text. */
export interface Emphasis {
  readonly opener: Range;
  readonly closer: Range;
}

/** A run of delimiters, of which `pos` to `end` are not paired yet. */
interface DelimiterRun {
  pos: number;
  end: number;
  readonly written: string;
  readonly canClose: boolean;
  readonly canOpen: boolean;
}

const RUN = /\\[^]|\*+|_+|(?<!~)~~(?!~)/g;
const PUNCTUATION = /[\p{P}\p{S}]/u;

function flanks(inside: string, outside: string): boolean {
  return inside.trim() !== '' && (!PUNCTUATION.test(inside) || !outside.trim() || PUNCTUATION.test(outside));
}

function* runsIn(spans: readonly Span[], index: number): Generator<DelimiterRun> {
  const { written: text, pos } = spans[index];
  for (const { 0: written, index: at } of text.matchAll(RUN)) {
    if (written[0] === '\\') continue;
    const before = text[at - 1] ?? spans[index - 1]?.written.at(-1) ?? '';
    const after = text[at + written.length] ?? spans[index + 1]?.written[0] ?? '';
    const [left, right] = [flanks(after, before), flanks(before, after)];
    const isInWord = written[0] === '_' && left && right;
    const canOpen = isInWord ? PUNCTUATION.test(before) : left;
    const canClose = isInWord ? PUNCTUATION.test(after) : right;
    yield { pos: pos + at, end: pos + at + written.length, written, canOpen, canClose };
  }
}

function matches(opener: DelimiterRun, closer: DelimiterRun): boolean {
  const [a, b] = [opener.written.length, closer.written.length];
  const breaksRuleOfThree = (opener.canClose || closer.canOpen) && (a + b) % 3 === 0 && a % 3 !== 0;
  return opener.written[0] === closer.written[0] && !breaksRuleOfThree;
}

function pair(runs: readonly DelimiterRun[], pairs: Emphasis[]): void {
  const openers: DelimiterRun[] = [];
  // Where a search for each kind of closer has failed, so that none is repeated.
  const searched = new Map<string, number>();
  for (const run of runs) {
    const kind = `${run.written[0]}${run.written.length % 3}${run.canOpen}`;
    const floor = searched.get(kind) ?? -1;
    for (let index = openers.length - 1; run.canClose && run.pos < run.end && openers[index]?.pos > floor;) {
      const opener = openers[index--];
      if (!matches(opener, run)) continue;
      const length = Math.min(2, opener.end - opener.pos, run.end - run.pos);
      const closer = { pos: run.pos, end: (run.pos += length) };
      pairs.push({ opener: { end: opener.end, pos: (opener.end -= length) }, closer });
      if (opener.pos < opener.end) index++;
      openers.length = index + 1;
    }
    if (run.pos === run.end) continue;
    if (run.canClose) searched.set(kind, run.pos - 1);
    if (run.canOpen) openers.push(run);
  }
}

/** The emphasis among the spans of a paragraph. None reaches into or out of the text of a link. */
export function emphasisIn(spans: readonly Span[]): Emphasis[] {
  const pairs: Emphasis[] = [];
  const scopes: DelimiterRun[][] = [[]];
  spans.forEach(({ kind }, index) => {
    if (kind === 'linkStart') scopes.push([]);
    else if (kind === 'linkEnd') pair(scopes.pop()!, pairs);
    else if (kind === 'text') for (const run of runsIn(spans, index)) scopes.at(-1)!.push(run);
  });
  pair(scopes[0], pairs);
  return pairs;
}

/** The pieces of a span that lie between some delimiters, which are in order. */
export function textAround({ written, pos: start, end }: Span, delimiters: readonly Range[]): string[] {
  const pieces: string[] = [];
  let pos = start;
  for (let index = indexAfter(delimiters, start); delimiters[index]?.pos < end; pos = delimiters[index++].end)
    pieces.push(written.slice(pos - start, delimiters[index].pos - start));
  return [...pieces, written.slice(pos - start)];
}
