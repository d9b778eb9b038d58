import type { DocBlock, DocParamBlock } from '@tsdoc-kit/tsdoc';
import { isPrivate, type Leaf, privateRangesIn, type Range, type Reading } from '@tsdoc-kit/tsdoc/internal';
import { type CommentText, rangeOf } from '../reading/CommentText.js';
import { markup, Renderer } from './shown.js';

/** What the three readers of a comment get from it. Each list is in no order, and a fix may lose none of its items. */
export interface View {
  /** To another tool: each foreign tag with its raw body. */
  readonly foreignBlocks: string[];
  /** To the compiler, which inherits a hover only through `@inheritDoc` without braces. */
  readonly bareTags: string[];
  /** To TSDoc: the modifiers, and the words that are never published. */
  readonly modifiers: string[];
  readonly privateWords: string[];
  /** To Markdown: each block of code. */
  readonly code: string[];
  /** Each word, link and other piece of markup, once for itself and once for each container that it is in. */
  readonly pieces: string[];
  /** Each section as a whole, under its tag. */
  readonly sections: string[];
}

/** A tag is no word, since it may be spelt anew. */
const WORD = /(?<![\p{L}\p{N}@]|@\{)[\p{L}\p{N}]+/gu;
/** Bare code may become a span, so the mark of a block of code is no piece. */
const PIECE = new RegExp(`(?!${markup('code')})${markup('[^\uFDD1]*')}|(?<!\uFDD0)${WORD.source}`, 'gu');

/** In JavaScript the compiler reads the types; in TypeScript they are the mistake. */
function headOf(text: CommentText, block: DocBlock): string {
  const { parameterName, jsdocType, isOptional, defaultValue } = block as DocBlock & Partial<DocParamBlock>;
  const name = text.standardName(block.blockTag) ?? block.blockTag.tagName;
  return [name, parameterName, ...(text.isTypeScript ? [] : [jsdocType, isOptional, defaultValue])].join();
}

/** Reads a comment as each of its readers does. */
export function viewOf(text: CommentText): View {
  const { tree } = text;
  const { inheritDocTag, modifierTagSet } = tree;
  const raw = (range: Range): string =>
    text
      .linesIn(range)
      .map((line) => text.read(line))
      .join('\n')
      .trim();
  const view: View = {
    foreignBlocks: text.foreignBlocks.map(raw),
    bareTags: inheritDocTag && text.source[rangeOf(inheritDocTag).pos] === '@' ? ['@inheritDoc'] : [],
    modifiers: [...modifierTagSet.nodes, inheritDocTag].flatMap(
      (tag) => (tag && text.standardName(tag)) ?? [],
    ),
    privateWords: privateRangesIn(tree).flatMap((range) => raw(range).match(WORD) ?? []),
    code: [],
    pieces: [],
    sections: [],
  };
  const renderer = new Renderer(text);
  for (const reading of text.readings) addSection(view, text, reading, renderer);
  return view;
}

function addSection(view: View, text: CommentText, reading: Reading, renderer: Renderer): void {
  const { block, title, leaves } = reading;
  const audience = block && isPrivate(block) ? 'private ' : '';
  const parts = [block ? headOf(text, block) : ''];
  for (const word of (block as DocParamBlock | undefined)?.parameterName?.match(WORD) ?? [])
    view.pieces.push(word);
  const opened = new Set<object>();

  function add(shown: string, containers: Leaf['containers']): void {
    const markers = containers.map((container) =>
      opened.has(container) ? container.kind : container.marker,
    );
    for (const container of containers) opened.add(container);
    parts.push(markup(markers.join()) + shown);
    for (const piece of shown.match(PIECE) ?? []) {
      view.pieces.push(audience + piece);
      for (const { kind } of containers) view.pieces.push(`${kind} ${piece}`);
    }
  }

  if (title) add(renderer.prose(reading, [title]), []);
  for (const leaf of leaves) {
    if (leaf.kind === 'blank') continue;
    const isMarked = leaf.kind === 'code' && (leaf.form === 'fenced' || leaf.form === 'indented');
    if (isMarked) view.code.push(...[leaf.content.join('\n'), leaf.info].filter(Boolean));
    // In `@beta - May change`, the hyphen only ties the text to its tag.
    const line = text.lineAt(reading.text.inSource(leaf.lines[0]).pos);
    const followsTag = leaf.containers[0]?.marker === '-' && text.source[line.pos] === '@';
    add(renderer.leaf(reading, leaf), leaf.containers.slice(followsTag ? 1 : 0));
  }
  view.sections.push(parts.join('\n'));
}
