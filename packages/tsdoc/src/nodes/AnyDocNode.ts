import type { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocBlock } from './DocBlock.js';
import type { DocBlockTag } from './DocBlockTag.js';
import type { DocCodeSpan } from './DocCodeSpan.js';
import type { DocComment } from './DocComment.js';
import type { DocDeclarationReference } from './DocDeclarationReference.js';
import type { DocErrorText } from './DocErrorText.js';
import type { DocEscapedText } from './DocEscapedText.js';
import type { DocExcerpt } from './DocExcerpt.js';
import type { DocFencedCode } from './DocFencedCode.js';
import type { DocHtmlAttribute } from './DocHtmlAttribute.js';
import type { DocHtmlEndTag } from './DocHtmlEndTag.js';
import type { DocHtmlStartTag } from './DocHtmlStartTag.js';
import type { DocInheritDocTag } from './DocInheritDocTag.js';
import type { DocInlineTag } from './DocInlineTag.js';
import type { DocLinkTag } from './DocLinkTag.js';
import type { DocMemberIdentifier } from './DocMemberIdentifier.js';
import type { DocMemberReference } from './DocMemberReference.js';
import type { DocMemberSelector } from './DocMemberSelector.js';
import type { DocMemberSymbol } from './DocMemberSymbol.js';
import type { DocParagraph } from './DocParagraph.js';
import type { DocParamBlock } from './DocParamBlock.js';
import type { DocParamCollection } from './DocParamCollection.js';
import type { DocPlainText } from './DocPlainText.js';
import type { DocSection } from './DocSection.js';
import type { DocSoftBreak } from './DocSoftBreak.js';

/** The class of each built-in kind. */
export interface DocNodesByKind {
  /** A block tag with its content. */
  [DocNodeKind.Block]: DocBlock;
  /** The tag of a block, or a modifier. */
  [DocNodeKind.BlockTag]: DocBlockTag;
  /** Code between backticks. */
  [DocNodeKind.CodeSpan]: DocCodeSpan;
  /** A whole comment, the root of a tree. */
  [DocNodeKind.Comment]: DocComment;
  /** The declaration that a link or an inherited comment names. */
  [DocNodeKind.DeclarationReference]: DocDeclarationReference;
  /** The text that starts a malformed construct. */
  [DocNodeKind.ErrorText]: DocErrorText;
  /** A character after a backslash. */
  [DocNodeKind.EscapedText]: DocEscapedText;
  /** A stretch of the source within another node. */
  [DocNodeKind.Excerpt]: DocExcerpt;
  /** Code between two fences. */
  [DocNodeKind.FencedCode]: DocFencedCode;
  /** One attribute of an HTML start tag. */
  [DocNodeKind.HtmlAttribute]: DocHtmlAttribute;
  /** An HTML tag that closes an element. */
  [DocNodeKind.HtmlEndTag]: DocHtmlEndTag;
  /** An HTML tag that opens an element. */
  [DocNodeKind.HtmlStartTag]: DocHtmlStartTag;
  /** An `{@inheritDoc}` tag. */
  [DocNodeKind.InheritDocTag]: DocInheritDocTag;
  /** An inline tag that has no kind of its own. */
  [DocNodeKind.InlineTag]: DocInlineTag;
  /** A `{@link}` tag. */
  [DocNodeKind.LinkTag]: DocLinkTag;
  /** The name in one step of a reference. */
  [DocNodeKind.MemberIdentifier]: DocMemberIdentifier;
  /** One step of a reference. */
  [DocNodeKind.MemberReference]: DocMemberReference;
  /** What follows the colon in one step of a reference. */
  [DocNodeKind.MemberSelector]: DocMemberSelector;
  /** A symbol in brackets, in one step of a reference. */
  [DocNodeKind.MemberSymbol]: DocMemberSymbol;
  /** A run of lines up to a blank one. */
  [DocNodeKind.Paragraph]: DocParagraph;
  /** A `@param` or `@typeParam` block. */
  [DocNodeKind.ParamBlock]: DocParamBlock;
  /** The `@param` blocks of a comment, or its `@typeParam` blocks. */
  [DocNodeKind.ParamCollection]: DocParamCollection;
  /** Prose within one line. */
  [DocNodeKind.PlainText]: DocPlainText;
  /** The summary, or the content of a block. */
  [DocNodeKind.Section]: DocSection;
  /** A line end within a paragraph. */
  [DocNodeKind.SoftBreak]: DocSoftBreak;
}

/**
 * The built-in nodes as a union that `kind` narrows. The classes themselves declare `kind` as a string, so
 * that a subclass can give its own.
 */
export type AnyDocNode = {
  [Kind in DocNodeKind]: DocNodesByKind[Kind] & { readonly kind: Kind };
}[DocNodeKind];
