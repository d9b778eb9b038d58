import type { DocBlock, DocParamBlock } from '@tsdoc-kit/tsdoc';
import { isPrivate, type Leaf, privateRangesIn, type Reading } from '@tsdoc-kit/tsdoc/internal';
import { hasNamelessParameter } from '../params/types.js';
import { type CommentText, rangeOf } from '../prose/CommentText.js';
import { sentenceTagsOf } from '../prose/sentenceTags.js';
import { type CompilerView, compilerViewOf } from './compiler.js';
import { markup, Renderer } from './shown.js';

/** What the four readers of a comment get from it. Each list is in no order. */
export interface View {
  /** To another tool: each foreign tag with its raw body. */
  readonly foreignBlocks: string[];
  readonly compiler: CompilerView;
  /** To a person: each tag within a sentence, with the words beside it. */
  readonly sentenceTags: string[];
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

/** What Markdown shows of one section. */
export interface SectionView {
  readonly code: string[];
  readonly whole: string;
  /** Most comparisons do without these. */
  pieces(): string[];
}

/**
 * What makes the Markdown of one section depend on another: a definition, an end tag, a margin without stars.
 */
const REACHES_OTHER_SECTIONS = /\]:|<\/|\n[ \t]*[^\s*]/;

/**
 * Reads a comment as each of its readers does. `known` has the sections of its other versions, by their text.
 * A fix seldom touches more than one, and reading all anew would take a fifth of the command's time on a
 * JSDoc project.
 */
export function viewOf(text: CommentText, known: Map<string, SectionView>): View {
  const { tree } = text;
  const { inheritDocTag, modifierTagSet } = tree;
  const renderer = new Renderer(text);
  const standAlone = !REACHES_OTHER_SECTIONS.test(text.read(text.range));
  const sections = text.sections.map((section) => {
    const audience = section.block && isPrivate(section.block) ? 'private ' : '';
    const key = audience + text.read(section);
    const view = (standAlone && known.get(key)) || viewOfSection(text, section.read(), renderer, audience);
    if (standAlone) known.set(key, view);
    return view;
  });
  return {
    foreignBlocks: text.foreignBlocks.map((block) => text.unframed(block)),
    compiler: compilerViewOf(text, !text.isTypeScript && hasNamelessParameter(text.comment, text.file)),
    sentenceTags: sentenceTagsOf(text).map(
      ({ block, wordBefore }) =>
        wordBefore + text.unframed({ pos: rangeOf(block).pos, end: rangeOf(block.content).pos }),
    ),
    modifiers: [...modifierTagSet.nodes, inheritDocTag].flatMap(
      (tag) => (tag && text.standardName(tag)) ?? [],
    ),
    privateWords: privateRangesIn(tree).flatMap((range) => text.unframed(range).match(WORD) ?? []),
    code: sections.flatMap(({ code }) => code),
    sections: sections.map(({ whole }) => whole),
    get pieces() {
      return sections.flatMap(({ pieces }) => pieces());
    },
  };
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
    whole: [audience + (block ? headOf(text, block) : ''), ...lines].join('\n'),
    pieces: () => [...(name.match(WORD) ?? []), ...shown.flatMap(piecesOf)],
  };
}
