import { privateRangesIn } from '@tsdoc-kit/tsdoc/internal';
import { hasNamelessParameter } from '../params/types.js';
import { type CommentText, rangeOf } from '../prose/CommentText.js';
import { sentenceTagsOf } from '../prose/sentenceTags.js';
import { type CompilerView, compilerViewOf } from './compiler.js';
import { type KeyedSection, keyedSectionsOf, type SectionView, WORD } from './sections.js';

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
  /** To Markdown. */
  readonly sections: KeyedSection[];
}

/** Reads a comment as each of its readers does. `known` has the sections of its other versions. */
export function viewOf(text: CommentText, known: Map<string, SectionView>): View {
  const { tree } = text;
  const { inheritDocTag, modifierTagSet } = tree;
  return {
    foreignBlocks: text.foreignBlocks.map((block) => text.unframed(block)),
    compiler: compilerViewOf(text, !text.isTypeScript && hasNamelessParameter(text.comment)),
    sentenceTags: sentenceTagsOf(text).map(
      ({ block, wordBefore }) =>
        wordBefore + text.unframed({ pos: rangeOf(block).pos, end: rangeOf(block.content).pos }),
    ),
    modifiers: [...modifierTagSet.nodes, inheritDocTag].flatMap(
      (tag) => (tag && text.standardName(tag)) ?? [],
    ),
    privateWords: privateRangesIn(tree).flatMap((range) => text.unframed(range).match(WORD) ?? []),
    sections: keyedSectionsOf(text, known),
  };
}
