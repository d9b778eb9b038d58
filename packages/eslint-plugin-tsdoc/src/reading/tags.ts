import { DocNodeKind, type TSDocTagDefinition, walk } from '@tsdoc-kit/tsdoc';
import type { SourceComment, Span } from '../comments.js';
import type { FileContext } from '../rule.js';
import { CommentText, overlaps, spanOf } from './CommentText.js';
import { passagesOf } from './passages.js';

/** The name of a known tag, where it is written. */
export interface WrittenTag extends Span {
  name: string;
  /** The tag that it stands for. */
  definition: TSDocTagDefinition;
}

const NAME = /(?<![^\s*{])@[A-Za-z][A-Za-z\d]*/g;
const NONE: readonly never[] = [];

/** Whatever looks like a known tag, even in code. A rule that finds no fault in these need not read the tree. */
export function possibleTagsOf({ token, parsed: { configuration } }: SourceComment): readonly WrittenTag[] {
  if (!token.value.includes('@')) return NONE;
  const tags: WrittenTag[] = [];
  NAME.lastIndex = 0;
  for (let match; (match = NAME.exec(token.value));) {
    const name = match[0];
    const definition = configuration.tryGetTagDefinition(name) ?? configuration.tryGetTagSynonym(name);
    const pos = token.range[0] + '/*'.length + match.index;
    if (definition) tags.push({ pos, end: pos + name.length, name, definition });
  }
  return tags;
}

/** The known tags of a comment, in order. They are found by elimination, since the tree drops a repeated modifier. */
export function tagsOf(context: FileContext, comment: SourceComment): WrittenTag[] {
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
  const spans = others.filter(({ pos, end }) => pos < end).sort((a, b) => a.pos - b.pos);
  const tags = possibleTagsOf(comment).filter(({ pos }) => !overlaps(spans, { pos, end: pos + 1 }));
  // In an example without a fence, `@Override` is a decorator.
  const passages = passagesOf(new CommentText(context, comment), (span) => overlaps(tags, span));
  const code = passages.flatMap((passage) => passage.code);
  return tags.filter((tag) => !overlaps(code, tag));
}
