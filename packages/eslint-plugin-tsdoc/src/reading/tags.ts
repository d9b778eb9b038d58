import { DocNodeKind, walk } from '@tsdoc-kit/tsdoc';
import type { SourceComment, Span } from '../comments.js';
import type { FileContext } from '../rule.js';
import { CommentText, overlaps, spanOf } from './CommentText.js';
import { passagesOf } from './passages.js';

/** Where the text, code and arguments of a comment stand, in order. */
function allButTags(comment: SourceComment): Span[] {
  const others: Span[] = [];
  walk(comment.lenient.docComment, (node) => {
    const { pos, end } = node.textRange ?? { pos: 0, end: 0 };
    switch (node.kind) {
      case DocNodeKind.Comment:
      case DocNodeKind.Section:
      case DocNodeKind.Paragraph:
      case DocNodeKind.ParamCollection:
      case DocNodeKind.BlockTag:
        return undefined;
      case DocNodeKind.Block:
      case DocNodeKind.ParamBlock:
        return void others.push({ pos: spanOf(node.blockTag).end, end: spanOf(node.content).pos });
      case DocNodeKind.InlineTag:
      case DocNodeKind.LinkTag:
      case DocNodeKind.InheritDocTag:
        others.push({ pos: pos + node.tagName.length, end });
        return 'skip';
      default:
        others.push({ pos, end });
        return 'skip';
    }
  });
  return others.filter(({ pos, end }) => pos < end).sort((a, b) => a.pos - b.pos);
}

/** Those of some possible tags that are real. They are found by elimination, since the tree drops a repeated modifier. */
export function realTagsAmong<Tag extends Span>(
  context: FileContext,
  comment: SourceComment,
  possible: readonly Tag[],
): readonly Tag[] {
  if (possible.length === 0) return possible;
  const blockTags = comment.lenient.docComment.blocks.map(({ blockTag }) => spanOf(blockTag));
  if (possible.every((tag) => overlaps(blockTags, tag))) return possible;

  const others = allButTags(comment);
  const tags = possible.filter(({ pos }) => !overlaps(others, { pos, end: pos + 1 }));
  // In an example without a fence, `@Override` is a decorator.
  const passages = passagesOf(new CommentText(context, comment), (span) => overlaps(tags, span));
  const code = passages.flatMap((passage) => passage.code);
  return tags.filter((tag) => !overlaps(code, tag));
}
