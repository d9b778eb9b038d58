import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type {
  DocComment,
  DocDeclarationReference,
  DocHtmlEndTag,
  DocHtmlStartTag,
  DocNode,
} from '../nodes/index.js';
import type { IStringBuilder } from './StringBuilder.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';
import { commentAsWritten, nodeAsWritten } from './tsdoc/preserve/preservingLayout.js';
import { inStandardLayout } from './tsdoc/standardLayout.js';

/** Options for {@link TSDocEmitter}. */
export interface TSDocEmitterOptions {
  /**
   * `'standard'`, the default, puts blocks in a fixed order and collapses spacing. `'preserve'` writes the
   * unedited parts of a parsed comment exactly as they were written, and escapes text that was added.
   */
  layout?: 'standard' | 'preserve' | undefined;
}

/** Writes a tree as TSDoc. */
export class TSDocEmitter {
  /** The line end that the standard layout uses. */
  public readonly eol: string = '\n';
  private readonly _preserves: boolean;

  public constructor({ layout = 'standard' }: TSDocEmitterOptions = {}) {
    if (layout !== 'standard' && layout !== 'preserve') {
      throw new Error(`"${String(layout)}" is not a layout; write "standard" or "preserve".`);
    }
    this._preserves = layout === 'preserve';
  }

  /** A whole comment, with its delimiters. Only the standard layout puts a line end after them. */
  public renderDocComment(docComment: DocComment): string {
    return this._preserves ? commentAsWritten(docComment) : inStandardLayout(docComment, this.eol);
  }

  /** One node, without delimiters or stars unless it is a whole comment. */
  public renderDocNode(docNode: DocNode): string {
    if (docNode.kind === DocNodeKind.Comment) return this.renderDocComment(docNode as DocComment);
    if (this._preserves) return nodeAsWritten(docNode);
    return inlineAsTsdoc(docNode) || withoutFraming(inStandardLayout(docNode, '\n'), this.eol);
  }

  /** Appends a whole comment, with its delimiters. */
  public renderComment(output: IStringBuilder, docComment: DocComment): void {
    output.append(this.renderDocComment(docComment));
  }

  /** Appends an HTML tag. */
  public renderHtmlTag(output: IStringBuilder, htmlTag: DocHtmlStartTag | DocHtmlEndTag): void {
    output.append(this.renderDocNode(htmlTag));
  }

  /** Appends a declaration reference. */
  public renderDeclarationReference(
    output: IStringBuilder,
    declarationReference: DocDeclarationReference,
  ): void {
    output.append(this.renderDocNode(declarationReference));
  }
}

/** The lines of a comment in the standard layout, which ends with its closer and a line feed. */
function withoutFraming(comment: string, eol: string): string {
  const lines = comment.split('\n').slice(1, -2);
  return lines
    .map((line) => line.slice(' * '.length))
    .join(eol)
    .trimEnd();
}
