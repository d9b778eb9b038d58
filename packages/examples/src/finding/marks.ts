// How an author marks a fence: with a word after its language, or with a comment on the lines above it.
import type { Leaf, Reading } from '@tsdoc-kit/tsdoc/internal';

/**
 * `ignore` leaves an example out, `no-run` has it only type-checked, and `run` has it run without a claim.
 */
export type Mark = 'ignore' | 'no-run' | 'run';

/** The spellings of rustdoc, Deno and the testers of Markdown. */
const NO_RUN = String.raw`no[-_]?(?:run|test|doctest|eval|exec)|skip(?:[-_](?:example|run|test|doctest))?|doctest[-_]skip|compile_fail|(?:run|test|eval|exec)=["']?false["']?`;
const NO_RUN_WORD = new RegExp(`^(?:${NO_RUN})$`);
/**
 * A tool's name may come before the mark, and a reason after it. A sentence that starts with "skip" is none.
 */
const NO_RUN_COMMENT = new RegExp(
  String.raw`^(?:(?:[\w-]+[:.] ?|doctest )?(?:${NO_RUN})|(?:doctest|ts-docs-verifier|tsdoc-kit)[: ]+ignore)(?:$| ?[:(]| [-–—])`,
  'i',
);
/** A line that readers do not see: a comment of HTML or MDX, or a link definition that serves as one. */
const HIDDEN_LINE = /^(?:<!--(.*)-->|\{\/\*(.*)\*\/\}|\[\/\/\]: # [("](.*)[)"])$/;

/** The texts of the comments between a leaf and whatever readers see before it. */
export function commentsAbove(leaves: readonly Leaf[], index: number, text: Reading['text']): string[] {
  const comments: string[] = [];
  while (--index >= 0 && leaves[index].kind !== 'code') {
    for (const range of leaves[index].lines.toReversed()) {
      const line = text.read(range).trim();
      const match = HIDDEN_LINE.exec(line);
      if (match) comments.push(match.slice(1).join('').trim());
      else if (line !== '') return comments;
    }
  }
  return comments;
}

/** The mark that holds for a fence, given the words after its language and the comments above it. */
export function markOf(words: string[], comments: string[]): Mark | undefined {
  if (words.includes('ignore')) return 'ignore';
  if (words.some((word) => NO_RUN_WORD.test(word)) || comments.some((text) => NO_RUN_COMMENT.test(text)))
    return 'no-run';
  return words.includes('run') ? 'run' : undefined;
}
