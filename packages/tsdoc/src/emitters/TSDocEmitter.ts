import type { DocComment, DocDeclarationReference, DocHtmlEndTag, DocHtmlStartTag } from '../nodes/index.js';
import type { IStringBuilder } from './StringBuilder.js';
import { inlineAsTsdoc } from './tsdoc/inline.js';
import { inStandardLayout } from './tsdoc/standardLayout.js';

/** Writes a tree as TSDoc. */
export class TSDocEmitter {
  /** The line end that the standard layout uses. */
  public readonly eol: string = '\n';

  /** Appends a whole comment, with its delimiters. */
  public renderComment(output: IStringBuilder, docComment: DocComment): void {
    output.append(inStandardLayout(docComment, this.eol));
  }

  /** Appends an HTML tag. */
  public renderHtmlTag(output: IStringBuilder, htmlTag: DocHtmlStartTag | DocHtmlEndTag): void {
    output.append(inlineAsTsdoc(htmlTag));
  }

  /** Appends a declaration reference. */
  public renderDeclarationReference(
    output: IStringBuilder,
    declarationReference: DocDeclarationReference,
  ): void {
    output.append(inlineAsTsdoc(declarationReference));
  }
}
