// A parsed node is a row of parts, each an excerpt or a child. The parser records only where each part starts, and
// the functions here turn that into strings and DocExcerpt nodes on first use.
import { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocExcerpt } from './DocExcerpt.js';
import { adopt, type DocNode } from './DocNode.js';
import type { ExcerptKind } from './ExcerptKind.js';

/**
 * The position at which each part starts, by its name. A part reaches to the next one that has a cut, and the
 * last to the end of the node. An absent part has no cut, or no width.
 */
export type Cuts = { readonly [name: string]: number | undefined };

/** A cut `name` for each `nameExcerpt` that a node's constructor takes, which is optional where that is. */
export type ExcerptCuts<Parameters> = {
  readonly [Key in keyof Parameters as Key extends `${infer Name}Excerpt` ? Name : never]: number;
};

/** The cuts that a class of node declares. @internal */
export type CutsOf<Node extends DocNode> = Exclude<Node['_parts'], Excerpts | undefined>;

/** The excerpt of each part, in the order of the layout; `undefined` for an absent part and for a child. */
export type Excerpts = Array<DocExcerpt | undefined>;

/** Marks a part that is a child node, or a list of them. */
export const CHILD = undefined;

type Part<Name extends string> = readonly [name: Name, kind: ExcerptKind | typeof CHILD, evenIfEmpty?: true];

/** The parts of a node class, in source order. */
export type Layout<Name extends string = string> = ReadonlyArray<Part<Name>>;

function makeExcerpt(node: DocNode, excerptKind: ExcerptKind, content: TokenSequence): DocExcerpt {
  return adopt(node, new DocExcerpt({ configuration: node.configuration, excerptKind, content }));
}

/** Gives a node the excerpts that a caller passed to its constructor. */
export function keepExcerpts(node: DocNode, layout: Layout, parameters: object): void {
  node._parts = layout.map(([name, kind]) => {
    const content = (parameters as Record<string, TokenSequence | undefined>)[`${name}Excerpt`];
    return kind && content && makeExcerpt(node, kind, content);
  });
}

function indexOfPart(layout: Layout, name: string): number {
  return layout.findIndex((part) => part[0] === name);
}

function endOfPart(node: DocNode, layout: Layout, cuts: Cuts, index: number): number {
  for (let next = index + 1; next < layout.length; next++) {
    const cut = cuts[layout[next][0]];
    if (cut !== undefined) return cut;
  }
  return node._to;
}

/** A node's excerpts. A parsed node without cuts is all its first part. */
export function excerptsOf(node: DocNode, layout: Layout): Readonly<Excerpts> {
  const { _source: source, _parts: cuts } = node;
  if (Array.isArray(cuts)) return cuts;
  if (!source) return [];
  return (node._parts = layout.map(([name, kind, evenIfEmpty], index) => {
    const from = cuts ? cuts[name] : index === 0 ? node._from : undefined;
    if (kind === CHILD || from === undefined) return undefined;
    const to = cuts ? endOfPart(node, layout, cuts, index) : node._to;
    if (from >= to && !evenIfEmpty) return undefined;
    return makeExcerpt(node, kind, TokenSequence._between(source, from, to))._place(source, from, to);
  }));
}

/** The text of one part, without making excerpts; `undefined` if the node lacks it. @internal */
export function partText<Name extends string>(
  node: DocNode,
  layout: Layout<Name>,
  name: NoInfer<Name>,
): string | undefined {
  const { _source: source, _parts: parts } = node;
  if (!parts) return undefined;
  if (Array.isArray(parts)) return parts[indexOfPart(layout, name)]?.content.toString();
  const from = parts[name];
  if (from === undefined) return undefined;
  const to = endOfPart(node, layout, parts, indexOfPart(layout, name));
  return from < to ? source?.text(from, to) : undefined;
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
