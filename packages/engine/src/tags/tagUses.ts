import { commentsOf, linesOf, realTagsAmong, type SourceComment, type SourceFile } from '@tsdoc-kit/rules';
import { DocNodeKind, type TSDocConfiguration, TSDocMessageId } from '@tsdoc-kit/tsdoc';
import { isPragma, matchAt } from '@tsdoc-kit/tsdoc/internal';

/** One place where a comment has a tag that its configuration does not define. */
export interface TagUse {
  name: string;
  /** `text` is an `@` in a sentence or in code; `alone` and `with text` are block tags or modifiers. */
  form: 'inline' | 'alone' | 'with text' | 'text';
  /** Whether the comment has had this tag before. */
  isRepeated: boolean;
  filePath: string;
  line: number;
  configuration: TSDocConfiguration;
}

/** Looks back over any other tags to the start of the line or of the comment. */
const STARTS_LINE = /(?<=(?:^[ \t]*\*?|\/\*\*)(?:[ \t]*@\w+){0,20}[ \t]*)/my;
/** Text on the rest of the line or on the next one. */
const HAS_TEXT = /[ \t]*(?:(?:\r\n?|\n)[ \t]*(?:\*(?!\/)[ \t]*|(?![ \t*])))?(?!@\w|\*+\/)\S/y;
/** In an example without a fence, this is code. */
const DECORATOR = /^@[A-Z][a-z]/;

function usesIn(comment: SourceComment): TagUse[] {
  const { file } = comment;
  const { text } = file;
  const { log, configuration } = comment.parsed;
  const tags = log.messages
    .filter(({ messageId }) => messageId === TSDocMessageId.UndefinedTag)
    .map(({ textRange, docNode }) => ({
      name: textRange.toString(),
      pos: textRange.pos,
      end: textRange.end,
      isInline: docNode?.kind !== DocNodeKind.BlockTag,
    }))
    .filter(({ name }) => !isPragma(name));
  const outsideCode = new Set(comment.isTooLarge ? tags : realTagsAmong(comment, tags));

  const exampleStart = comment.possibleTags.find(({ name }) => name === '@example')?.pos ?? Infinity;

  function formOf(tag: (typeof tags)[number]): TagUse['form'] {
    if (!outsideCode.has(tag)) return 'text';
    if (tag.isInline) return 'inline';
    if (tag.pos > exampleStart && DECORATOR.test(tag.name)) return 'text';
    const hasText = matchAt(HAS_TEXT, text, tag.end);
    if (!matchAt(STARTS_LINE, text, tag.pos))
      return !hasText && followsSentence(text, tag.pos) ? 'alone' : 'text';
    return hasText ? 'with text' : 'alone';
  }

  const seen = new Set<string>();
  return tags.map((tag) => {
    const isRepeated = seen.has(tag.name.toUpperCase());
    seen.add(tag.name.toUpperCase());
    const line = linesOf(file).lineAt(tag.pos);
    return { name: tag.name, form: formOf(tag), isRepeated, filePath: file.path, line, configuration };
  });
}

function followsSentence(text: string, offset: number): boolean {
  return text.startsWith('. ', offset - 2);
}

/** The undefined tags in the comments of a file. */
export function tagUsesIn(file: SourceFile): TagUse[] {
  return commentsOf(file).flatMap(usesIn);
}
