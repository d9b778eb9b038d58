import type { DocBlock, DocParamBlock } from '@tsdoc-kit/tsdoc';
import { isPrivate, type Leaf, type Reading } from '@tsdoc-kit/tsdoc/internal';
import { groupBy } from '../collections/groupBy.js';
import type { Section } from '../comments/sections.js';
import { type CommentText, rangeOf } from '../prose/CommentText.js';
import { markup, Renderer } from './shown.js';

/** A tag is no word, since it may be spelt anew. */
export const WORD = /(?<![\p{L}\p{N}@]|@\{)[\p{L}\p{N}]+/gu;
/** Bare code may become a span, so the mark of a block of code is no piece. */
const PIECE = new RegExp(`(?!${markup('code')})${markup('[^\uFDD1]*')}|(?<!\uFDD0)${WORD.source}`, 'gu');

/** In JavaScript the compiler reads the types; in TypeScript they are the mistake. */
function labelOf(text: CommentText, block: DocBlock): string {
  const { parameterName, jsdocType, isOptional, defaultValue } = block as DocBlock & Partial<DocParamBlock>;
  const name = text.standardName(block.blockTag) ?? block.blockTag.tagName;
  return [name, parameterName, ...(text.isTypeScript ? [] : [jsdocType, isOptional, defaultValue])].join();
}

/** What Markdown shows of one section. */
export interface SectionView {
  /** Each block of code. */
  readonly code: string[];
  /** All of it, under its tag. */
  readonly whole: string;
  /** Each word, link and other piece of markup, once for itself and once for each container that it is in. */
  pieces(): string[];
}

/** A section that has not been read yet. Two with the same key show the same. */
export interface KeyedSection {
  readonly key: string | undefined;
  view(): SectionView;
}

/**
 * What makes the Markdown of one section depend on another: a definition, an end tag, a margin without stars.
 */
const REACHES_OTHER_SECTIONS = /\]:|<\/|\n[ \t]*[^\s*]/;
const STARTS_WITH_WORD = /[ \t]*(?=\p{L})/uy;

/** Whether each section of a comment can be read without the others. */
export function hasSeparateSections(text: CommentText): boolean {
  return !REACHES_OTHER_SECTIONS.test(text.read(text.range));
}

/** How a head is written makes no difference to the text after it, if that starts on its line with a word. */
function keyOf(text: CommentText, section: Section): string {
  const { block, pos, end } = section;
  const start = rangeOf(section.content).pos;
  const spacing =
    block && start <= text.lineAt(pos).end ? text.match(STARTS_WITH_WORD, start)?.[0] : undefined;
  if (spacing !== undefined)
    return `${labelOf(text, block!)}\n${text.read({ pos: start + spacing.length, end })}`;
  return block && text.visibleEnd({ pos: start, end }) === start
    ? labelOf(text, block)
    : `\n${text.read(section)}`;
}

/** The sections of a comment. `known` has those of its other versions. */
export function keyedSectionsOf(text: CommentText, known: Map<string, SectionView>): KeyedSection[] {
  const renderer = new Renderer(text);
  const areSeparate = hasSeparateSections(text);
  return text.sections.map((section) => {
    const audience = section.block && isPrivate(section.block) ? 'private ' : '';
    const key = areSeparate ? audience + keyOf(text, section) : undefined;
    let own: SectionView | undefined;
    function view(): SectionView {
      own ??= (key && known.get(key)) || viewOfSection(text, section.read(), renderer, audience);
      if (key) known.set(key, own);
      return own;
    }
    return { key, view };
  });
}

/** Reads those of some sections that have no like among others. A fix seldom changes more than one. */
export function viewsApartFrom(
  sections: readonly KeyedSection[],
  others: readonly KeyedSection[],
): SectionView[] {
  const alike = groupBy(others, ({ key }) => key);
  return sections.filter(({ key }) => !key || !alike.get(key)?.pop()).map(({ view }) => view());
}

function viewOfSection(
  text: CommentText,
  reading: Reading,
  renderer: Renderer,
  audience: string,
): SectionView {
  const { block, title, leaves } = reading;
  const code: string[] = [];
  const shown: Array<[text: string, containers: Leaf['containers']]> = title
    ? [[renderer.prose(reading, [title]), []]]
    : [];
  for (const leaf of leaves.filter(({ kind }) => kind !== 'blank')) {
    const isMarked = leaf.kind === 'code' && (leaf.form === 'fenced' || leaf.form === 'indented');
    if (isMarked) code.push(...[leaf.content.join('\n'), leaf.info].filter(Boolean));
    // In `@beta - May change`, the hyphen only ties the text to its tag.
    const followsTag =
      leaf.containers[0]?.marker === '-' &&
      text.source[text.lineAt(reading.text.inSource(leaf.lines[0]).pos).pos] === '@';
    shown.push([renderer.leaf(reading, leaf), leaf.containers.slice(followsTag ? 1 : 0)]);
  }

  const lines = shown.map(([leaf, containers], index) => {
    const earlier = shown[index - 1]?.[1] ?? [];
    const markers = containers.map((container, depth) =>
      container === earlier[depth] ? container.kind : container.marker,
    );
    return markup(markers.join()) + leaf;
  });
  const piecesOf = ([leaf, containers]: (typeof shown)[number]): string[] =>
    (leaf.match(PIECE) ?? []).flatMap((piece) => [
      audience + piece,
      ...containers.map(({ kind }) => `${kind} ${piece}`),
    ]);
  const name = (block as DocParamBlock | undefined)?.parameterName ?? '';
  return {
    code,
    whole: [audience + (block ? labelOf(text, block) : ''), ...lines].join('\n'),
    pieces: () => [...(name.match(WORD) ?? []), ...shown.flatMap(piecesOf)],
  };
}
