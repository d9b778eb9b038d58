import { overlaps, type Range, tagNamesIn } from '@tsdoc-kit/tsdoc/internal';
import type { SourceComment } from '../comments/SourceComment.js';
import { CommentText, rangeOf } from './CommentText.js';
import { passagesOf } from './passages.js';

/** Those of some possible tags that are real. In an example without a fence, `@Override` is a decorator. */
export function realTagsAmong<Tag extends Range>(
  comment: SourceComment,
  possible: readonly Tag[],
): readonly Tag[] {
  const text = new CommentText(comment);
  const all = tagNamesIn(text.tree);
  const tags = possible.filter((tag) => overlaps(all, tag));
  // Most are a known block's, which no code holds, and the lint benchmark gains by not reading the Markdown.
  const known = text.blocks
    .filter(({ blockTag }) => text.standardName(blockTag))
    .map(({ blockTag }) => rangeOf(blockTag));
  if (tags.every((tag) => overlaps(known, tag))) return tags;
  const code = passagesOf(text, (range) => overlaps(tags, range)).flatMap((passage) => passage.code);
  return tags.filter((tag) => !overlaps(code, tag));
}
