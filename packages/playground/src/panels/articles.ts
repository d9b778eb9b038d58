import { expandInheritDoc, MarkdownEmitter, type DocInheritDocTag } from '@tsdoc-kit/tsdoc';
import { qualifiedName, type Declaration, type Declarations } from '../comments/declarations.js';

/** The start of an address that leads to another declaration of the preview. */
export const DECLARATION_LINK = '#declaration:';

/** What the preview shows of one comment. */
export interface Article {
  readonly title: string;
  readonly signature: string;
  /** The modifier tags, without their `@`. */
  readonly badges: readonly string[];
  readonly markdown: string;
  /** Where an inheriting comment's text comes from, or `''`. */
  readonly note: string;
}

/** The address of a declaration within the preview. */
export function addressOf(declaration: Declaration): string {
  return DECLARATION_LINK + encodeURIComponent(qualifiedName(declaration));
}

/** The article of a declaration, with what it inherits from the others of its file, and links to them. */
export function articleOf(declaration: Declaration, declarations: Declarations): Article {
  const own = declaration.comment.context.docComment;
  const { docComment, messages } = expandInheritDoc(
    own,
    (reference, from) => declarations.resolve(reference, from)?.comment.context.docComment,
  );
  const emitter = new MarkdownEmitter({
    html: 'keep',
    resolveLink(reference) {
      const target = declarations.resolve(reference, own);
      return target && addressOf(target);
    },
  });
  return {
    title: qualifiedName(declaration) || 'Comment',
    signature: declaration.signature,
    badges: docComment.modifierTagSet.nodes.map(({ tagName }) => tagName.slice(1)),
    markdown: emitter.renderDocComment(docComment),
    note: own.inheritDocTag ? noteOn(own.inheritDocTag, messages.length === 0) : '',
  };
}

function noteOn({ declarationReference }: DocInheritDocTag, isFound: boolean): string {
  const base = declarationReference?.emitAsTsdoc() ?? 'its base';
  return isFound ? `Inherited from ${base}` : `Inherits from ${base}, whose text is not in this file`;
}
