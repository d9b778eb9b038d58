import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { findCodeSpans } from '../emitters/markdown/codeSpans.js';
import { isLabel } from '../emitters/shownText.js';
import type { AnyDocNode, DocComment, DocNode, DocSection } from '../nodes/index.js';
import { meaningOf } from '../transforms/meaningOf.js';

type Stretch = readonly [from: number, to: number];

const PATTERNS = [
  // Elements whose line breaks show, and HTML comments. One that is not closed reaches to the end.
  /<(pre|script|style|textarea)[\s>][^]*?(?:<\/\1>|(?=\n[\s*]{0,200}@)|$)|<!--[^]*?(?:-->|$)/gi,
  // A Markdown link, with its label if that is simple.
  /(?:\[[^[\]\n]*)?\]\((?:[^()\n]*\)|<[^<>\n]*>)/g,
  // Anything like an HTML tag.
  /<[a-z/!?][^<>\n]*>/gi,
];

/**
 * A flag for each character of a comment at which a line break would split a construct, or change how one is
 * read in any of the given trees.
 */
export function findUnbreakable(comment: string, trees: readonly DocComment[]): Uint8Array {
  // Markdown does not see the line breaks within an inline tag.
  const joined = comment.replace(/\{@[^{}]*\}/g, (tag) => tag.replaceAll('\n', ' '));
  // Stretches overlap, so flagging each in turn could take quadratic time.
  const ends = new Uint32Array(comment.length);
  for (const stretches of [
    matchesIn(comment),
    bracesIn(comment),
    codeSpansIn(comment),
    joined === comment ? [] : codeSpansIn(joined),
    ...trees.map(constructsIn),
  ]) {
    for (const [from, to] of stretches) ends[from] = Math.max(ends[from], to);
  }
  const flags = new Uint8Array(comment.length);
  for (let offset = 0, end = 0; offset < flags.length; offset++) {
    end = Math.max(end, ends[offset]);
    if (offset < end) flags[offset] = 1;
  }
  return flags;
}

function* matchesIn(comment: string): Iterable<Stretch> {
  for (const pattern of PATTERNS) {
    for (const { 0: text, index } of comment.matchAll(pattern)) yield [index, index + text.length];
  }
}

/** Each pair of braces within a line: a JSDoc type, or an object. */
function* bracesIn(comment: string): Iterable<Stretch> {
  const openers: number[] = [];
  for (const { 0: character, index } of comment.matchAll(/[{}\n]/g)) {
    if (character === '{') openers.push(index);
    else if (character === '\n') openers.length = 0;
    else if (openers.length > 0) yield [openers.pop()!, index];
  }
}

/** The code spans that Markdown may find within a line, even where neither dialect does. */
function* codeSpansIn(comment: string): Iterable<Stretch> {
  for (const { 0: line, index } of comment.matchAll(/[^\n]+/g)) {
    for (const [from, to] of findCodeSpans(line)) yield [index + from, index + to];
  }
}

function* constructsIn(comment: DocComment): Iterable<Stretch> {
  yield* constructsInSection(comment.summarySection);
  for (const block of comment.blocks) {
    // An example's title is the rest of its line, even if only one dialect finds the tag.
    const hasTitle = meaningOf(block.blockTag) === '@EXAMPLE';
    yield [block._from, hasTitle ? endOfLine(block.blockTag) : block.content._from + 1];
    yield* constructsInSection(block.content);
  }
}

function* constructsInSection(section: DocSection): Iterable<Stretch> {
  for (const child of section.nodes as ReadonlyArray<AnyDocNode>) {
    const nodes = child.kind === DocNodeKind.Paragraph ? child.nodes.concat(child._lifted ?? []) : [child];
    for (const node of nodes) {
      if (node.kind !== DocNodeKind.PlainText) yield [node._from, reachOf(node)];
    }
  }
}

/** How far the text that decides the reading of a node goes. */
function reachOf(docNode: DocNode): number {
  const node = docNode as AnyDocNode;
  const source = node._source!;
  switch (node.kind) {
    case DocNodeKind.ErrorText:
      // Loose backticks open a fence once their line is short enough.
      if (source.buffer.startsWith('```', node._from)) return endOfLine(node);
      return Math.max(node._to, node.errorLocation.getContainingTextRange().end);
    case DocNodeKind.InheritDocTag:
      // Without braces, the last word of the line is the reference.
      return source.buffer[node._from] === '@' ? endOfLine(node) : node._to + 1;
    case DocNodeKind.InlineTag:
      // Markdown sees neither that tag nor a label, so a break after one would end the line at the word before.
      return isLabel(node) ? node._to + 1 : node._to;
    case DocNodeKind.BlockTag:
      // It may be a custom tag that starts a block, so the next word stays with it.
      return node._to + 1;
    default:
      return node._to;
  }
}

function endOfLine({ _source: source, _to: to }: DocNode): number {
  return source!.lineBounds[source!.lineAt(to) + 1] ?? to;
}
