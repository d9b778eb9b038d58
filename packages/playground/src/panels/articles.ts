import { MarkdownEmitter } from '@tsdoc-kit/tsdoc';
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
}

/** The address of a declaration within the preview. */
export function addressOf(declaration: Declaration): string {
  return DECLARATION_LINK + encodeURIComponent(qualifiedName(declaration));
}

/** The article of a declaration, with links to the others of its file. */
export function articleOf(declaration: Declaration, declarations: Declarations): Article {
  const { docComment } = declaration.comment.context;
  const emitter = new MarkdownEmitter({
    html: 'keep',
    resolveLink(reference) {
      const target = declarations.resolve(reference, declaration);
      return target && addressOf(target);
    },
  });
  return {
    title: qualifiedName(declaration) || 'Comment',
    signature: declaration.signature,
    badges: docComment.modifierTagSet.nodes.map(({ tagName }) => tagName.slice(1)),
    markdown: emitter.renderDocComment(docComment),
  };
}
