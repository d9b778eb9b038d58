import type { DocBlock } from '@tsdoc-kit/tsdoc';
import { type CommentText, rangeOf } from './CommentText.js';

/** A word that ends no sentence and is no tag, up to a tag. */
const WORD_BEFORE = /(?<=(?<![@\p{L}\p{N}])([\p{L}\p{N}]{1,40})[,`'")]{0,2}[ \t]{1,4})/uy;

/** A block whose tag stands within a sentence, as in `Copies @param from to the end`. */
export interface SentenceTag {
  readonly block: DocBlock;
  readonly wordBefore: string;
}

/** The blocks of a comment that the parser sees, and the author may have meant as words. */
export function sentenceTagsOf(text: CommentText): SentenceTag[] {
  const found: SentenceTag[] = [];
  for (const [index, block] of text.blocks.entries()) {
    const wordBefore = text.match(WORD_BEFORE, rangeOf(block).pos)?.[1];
    // A comment of one line has nowhere else to put its second tag.
    const followsBlock =
      text.lines.length === 1 && index > 0 && found.at(-1)?.block !== text.blocks[index - 1];
    if (wordBefore && !followsBlock) found.push({ block, wordBefore });
  }
  return found;
}
