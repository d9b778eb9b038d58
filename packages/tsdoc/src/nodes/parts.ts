// A parsed node is a row of parts, each an excerpt or a child. The parser records only the positions between
// them, and the functions here turn those into strings and DocExcerpt nodes on first use.
import { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocExcerpt } from './DocExcerpt.js';
import { adopt, type DocNode } from './DocNode.js';
import type { ExcerptKind } from './ExcerptKind.js';

/**
 * The position at which each part starts, and then the end of the last. An absent part has no width, and
 * absent parts at the end need no cuts.
 */
export type Cuts = readonly number[];

/** The excerpt of each part; `undefined` for an absent part and for a child. */
export type Excerpts = ReadonlyArray<DocExcerpt | undefined>;

/** The cuts of a node that has children and no excerpts. */
export const NO_CUTS: Cuts = [0];

/** Marks a part that is a child node, or a list of them. */
export const CHILD = undefined;

/** A part: its name among the constructor's parsed parameters, and its kind of excerpt. */
type Part<Name extends string> = readonly [name: Name, kind: ExcerptKind | typeof CHILD, evenIfEmpty?: true];

/** The parts of a node class, in source order. */
export type Layout<Name extends string = string> = ReadonlyArray<Part<Name>>;

function isCuts(parts: Cuts | Excerpts): parts is Cuts {
  return typeof parts[0] === 'number';
}

function makeExcerpt(node: DocNode, excerptKind: ExcerptKind, content: TokenSequence): DocExcerpt {
  return adopt(node, new DocExcerpt({ configuration: node.configuration, excerptKind, content }));
}

/** Gives a node the excerpts that a caller passed to its constructor. */
export function keepExcerpts(node: DocNode, layout: Layout, parameters: object): void {
  node._parts = layout.map(([name, kind]) => {
    const content = (parameters as Record<string, TokenSequence | undefined>)[name];
    return kind && content && makeExcerpt(node, kind, content);
  });
}

/** A node's excerpts. A parsed node without cuts is a single part. */
export function excerptsOf(node: DocNode, layout: Layout): Excerpts {
  const { _source: source, _parts: parts } = node;
  if (parts && !isCuts(parts)) return parts;
  if (!source) return [];
  const cuts = parts ?? [node._from, node._to];
  return (node._parts = layout.map(([, kind, evenIfEmpty], index) => {
    const from = cuts[index];
    const to = cuts[index + 1];
    if (kind === CHILD || !(from < to || evenIfEmpty)) return undefined;
    return makeExcerpt(node, kind, TokenSequence._between(source, from, to))._place(source, from, to);
  }));
}

/** The text of one part; `undefined` if the node lacks it. */
export function partText({ _source: source, _parts: parts }: DocNode, index: number): string | undefined {
  if (!parts) return undefined;
  if (!isCuts(parts)) return parts[index]?.content.toString();
  return parts[index] < parts[index + 1] ? source?.text(parts[index], parts[index + 1]) : undefined;
}

/** A node's excerpts, with `children` in the places that the layout marks as {@link CHILD}. */
export function childrenOf(
  node: DocNode,
  layout: Layout,
  ...children: Array<DocNode | ReadonlyArray<DocNode> | undefined>
): Array<DocNode | undefined> {
  const excerpts = excerptsOf(node, layout);
  const row: Array<DocNode | undefined> = [];
  for (let index = 0, next = 0; index < layout.length; index++) {
    const part = layout[index][1] === CHILD ? children[next++] : excerpts[index];
    if (!Array.isArray(part)) row.push(part as DocNode | undefined);
    else for (const child of part) row.push(child);
  }
  return row;
}
