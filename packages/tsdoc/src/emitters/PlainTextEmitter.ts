import { hasText } from '../nodes/hasText.js';
import type { DocComment, DocNode } from '../nodes/index.js';
import { walk } from '../transforms/walk.js';
import { chaptersOf } from './outline.js';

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

  /** A whole comment, without its private remarks. */
  public renderDocComment(comment: DocComment): string {
    const chapters = chaptersOf(comment).map(({ heading, blocks }) =>
      [`${heading}:`, ...blocks.map((block) => this.renderDocNode(block.content))].join('\n'),
    );
    return [this.renderDocNode(comment.summarySection), ...chapters].join('\n\n');
  }

  /** One node. */
  public renderDocNode(docNode: DocNode): string {
    let text = '';
    walk(docNode, (node) => {
      if ('text' in node) text += node.text;
      else if ('code' in node) text += node.code;
      else if ('decodedText' in node) text += node.decodedText;
      else if ('linkText' in node)
        text += node.linkText ?? node.urlDestination ?? node.codeDestination?.emitAsTsdoc();
      else if (node.kind === 'SoftBreak') text += '\n';
    });
    return text.trim();
  }
}
