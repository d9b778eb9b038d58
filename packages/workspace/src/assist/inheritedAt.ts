import {
  commentsOf,
  declarationBehind,
  InheritedText,
  namePlaceOf,
  type SourceComment,
  tokenAt,
} from '@tsdoc-kit/rules';
import type { DocComment } from '@tsdoc-kit/tsdoc';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { FileView } from './FileView.js';

/** Where a reader looks for what a comment inherits: on its tag, and on the name of its declaration. */
function placesOf(comment: SourceComment): Range[] {
  const tag = comment.lenient.docComment.inheritDocTag;
  if (!tag?.declarationReference) return [];
  const declaration = declarationBehind(comment);
  if (!declaration) return [tag.textRange!];
  // The range of a variable's name has its type too.
  return [tag.textRange!, tokenAt(comment.file, namePlaceOf(comment.file, declaration).pos)];
}

/** The comment with its inherited text, where an offset lies on a tag or a declaration that inherits. */
export function inheritedAt(
  { file, model }: FileView,
  offset: number,
): { at: Range; docComment: DocComment } | undefined {
  for (const comment of commentsOf(file)) {
    const at = placesOf(comment).find(({ pos, end }) => pos <= offset && offset <= end);
    const docComment = at && new InheritedText().of(comment, model);
    if (docComment) return 'cause' in docComment ? undefined : { at, docComment };
  }
  return undefined;
}
