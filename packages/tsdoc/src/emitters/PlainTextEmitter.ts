import { textOf } from '../markdown/textOf.js';
import { hasText } from '../nodes/hasText.js';
import type { DocComment, DocNode } from '../nodes/index.js';
import { outlineOf } from './outline.js';
import { pageAsText } from './plainText/blocks.js';
import { isPieceOfLine } from './shownText.js';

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
    if (isPieceOfLine(docNode)) return textOf(docNode, false).written;
    return pageAsText(outlineOf(docNode, { htmlBlocks: false, math: false }));
  }
}
