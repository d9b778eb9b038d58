import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type {
  AnyDocNode,
  DocComment,
  DocDeclarationReference,
  DocNode,
  DocParamBlock,
} from '../nodes/index.js';
import { chaptersOf } from './outline.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';

/** Options for {@link MarkdownEmitter}. */
export interface MarkdownEmitterOptions {
  /** The address of a declaration. Without one, a link to it shows as code. */
  resolveLink?: (reference: DocDeclarationReference) => string | undefined;
  /** Whether HTML is shown as text, which is the default, or passed to the renderer. */
  html?: 'escape' | 'keep';
}

/** Writes a tree as CommonMark. */
export class MarkdownEmitter {
  public constructor(private readonly _options: MarkdownEmitterOptions = {}) {}

  /** A whole comment. */
  public renderDocComment(comment: DocComment): string {
    const parts = [this.renderDocNode(comment.summarySection)];
    for (const { heading, blocks } of chaptersOf(comment)) {
      parts.push(`### ${heading}`);
      for (const block of blocks) {
        const name = (block as DocParamBlock).parameterName;
        parts.push((name ? `- \`${name}\`: ` : '') + this.renderDocNode(block.content).trim());
      }
    }
    return parts.join('\n\n');
  }

  /** One node. */
  public renderDocNode(docNode: DocNode): string {
    const node = docNode as AnyDocNode;
    switch (node.kind) {
      case DocNodeKind.Section:
      case DocNodeKind.Paragraph:
        return node.nodes.map((child) => this.renderDocNode(child)).join('');
      case DocNodeKind.FencedCode:
        return '```' + node.language + '\n' + node.code + '```\n';
      case DocNodeKind.CodeSpan:
        return inlineAsTsdoc(node);
      case DocNodeKind.LinkTag: {
        const { codeDestination: reference, urlDestination, linkText } = node;
        const address = urlDestination ?? (reference && this._options.resolveLink?.(reference));
        const label = linkText ?? urlDestination ?? reference?.emitAsTsdoc() ?? '';
        return address ? `[${label}](${address})` : '`' + label + '`';
      }
      default:
        return this._options.html === 'keep'
          ? inlineAsTsdoc(node)
          : inlineAsTsdoc(node).replaceAll('<', '&lt;');
    }
  }
}
