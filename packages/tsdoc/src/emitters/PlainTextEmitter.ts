import { hasText } from '../nodes/hasText.js';
import type { DocComment, DocNode } from '../nodes/index.js';
import { outlineOf } from './outline.js';
import { chapterAsText, nodeAsText } from './plainText/blocks.js';

/** Writes a tree as text without markup, for tooltips and search indexes. */
export class PlainTextEmitter {
  /**
   * Whether a node holds any text other than whitespace. A `requiredCharacters` above 1 is a rough threshold:
   * for compatibility, early characters count several times.
   */
  public static hasAnyTextContent(node: DocNode, requiredCharacters?: number): boolean;
  /** The same for several nodes together. */
  public static hasAnyTextContent(nodes: ReadonlyArray<DocNode>, requiredCharacters?: number): boolean;
  public static hasAnyTextContent(nodes: DocNode | ReadonlyArray<DocNode>, requiredCharacters = 1): boolean {
    return hasText(Array.isArray(nodes) ? nodes : [nodes], Math.max(requiredCharacters, 1));
  }

  /** A whole comment, in the order of the Markdown page. Private remarks never appear. */
  public renderDocComment(docComment: DocComment): string {
    return this.renderDocNode(docComment);
  }

  /** Any node. A block comes with its heading, and its `content` without. */
  public renderDocNode(docNode: DocNode): string {
    const { opening, chapters } = outlineOf(docNode);
    return [opening && nodeAsText(opening), ...chapters.map(chapterAsText)].filter(Boolean).join('\n\n');
  }
}
