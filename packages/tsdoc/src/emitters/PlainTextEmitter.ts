import { hasText } from '../nodes/hasText.js';
import type { DocNode } from '../nodes/index.js';

/** Reads a tree as text without markup. */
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
}
