// Links that readers of the published documentation cannot follow.
import { type DocDeclarationReference, walk } from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import { declarationBehind } from '../comments/attachment.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { hasTag, meantNameOf } from '../comments/tags.js';
import { aroundPattern } from '../declarations/exportLists.js';
import { exportGroupsOf } from '../declarations/exports.js';
import type { Declaration, Model } from '../model/model.js';
import { levelOf } from '../release/levels.js';
import type { SourceFile } from '../source/SourceFile.js';

type Node = TSESTree.Node;

const UNPUBLISHED_BLOCK = /^@(?:private|internal)Remarks$/;

/** Why documentation leaves out every declaration of a target, if it does. Many links may share one. */
export const allHiddenAs = memoize((declarations: Declaration[]) =>
  declarations.length > 0 && declarations.every(hiddenAs) ? hiddenAs(declarations[0]) : undefined,
);

function hiddenAs(declaration: Declaration): 'private' | '@internal' | undefined {
  for (let outer: Declaration | undefined = declaration; outer; outer = outer.container()) {
    const doc = outer.doc();
    if (outer.isPrivate() || (doc && hasTag(doc.docComment, '@private'))) return 'private';
  }
  return !declaration.isForeign() && levelOf(declaration) === 'internal' ? '@internal' : undefined;
}

const exportsIn = memoize(
  (file: SourceFile) =>
    new Set(
      [...exportGroupsOf(file, () => true)]
        .flat()
        .flatMap(({ declaration, mentions }) => [aroundPattern(declaration), ...mentions]),
    ),
);

/** Whether users see a declaration: it is exported or part of an export, and nothing hides it. */
function isPublished(file: SourceFile, declaration: Node, model: Model): boolean {
  const exports = exportsIn(file);
  for (let node = declaration; !exports.has(node); node = node.parent) {
    if (!node.parent || /Block(?:Statement)?$/.test(node.type)) return false;
  }
  return !hiddenAs(model.declarationAt(declaration));
}

/**
 * Those references of a comment that users see as links, which leaves out `{@inheritDoc}` and private notes.
 */
export function publishedLinks(
  comment: SourceComment,
  references: DocDeclarationReference[],
  model: Model,
): ReadonlySet<unknown> {
  const { blocks, inheritDocTag, modifierTagSet } = comment.lenient.docComment;
  const declaration = declarationBehind(comment);
  const isShown = declaration
    ? isPublished(comment.file, declaration, model)
    : modifierTagSet.isPackageDocumentation();
  const links = new Set<unknown>(isShown ? references : []);
  links.delete(inheritDocTag?.declarationReference);
  for (const block of blocks) {
    if (UNPUBLISHED_BLOCK.test(meantNameOf(block.blockTag))) walk(block, (node) => void links.delete(node));
  }
  return links;
}
