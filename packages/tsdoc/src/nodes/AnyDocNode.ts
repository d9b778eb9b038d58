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
  [DocNodeKind.Block]: DocBlock;
  [DocNodeKind.BlockTag]: DocBlockTag;
  [DocNodeKind.CodeSpan]: DocCodeSpan;
  [DocNodeKind.Comment]: DocComment;
  [DocNodeKind.DeclarationReference]: DocDeclarationReference;
  [DocNodeKind.ErrorText]: DocErrorText;
  [DocNodeKind.EscapedText]: DocEscapedText;
  [DocNodeKind.Excerpt]: DocExcerpt;
  [DocNodeKind.FencedCode]: DocFencedCode;
  [DocNodeKind.HtmlAttribute]: DocHtmlAttribute;
  [DocNodeKind.HtmlEndTag]: DocHtmlEndTag;
  [DocNodeKind.HtmlStartTag]: DocHtmlStartTag;
  [DocNodeKind.InheritDocTag]: DocInheritDocTag;
  [DocNodeKind.InlineTag]: DocInlineTag;
  [DocNodeKind.LinkTag]: DocLinkTag;
  [DocNodeKind.MemberIdentifier]: DocMemberIdentifier;
  [DocNodeKind.MemberReference]: DocMemberReference;
  [DocNodeKind.MemberSelector]: DocMemberSelector;
  [DocNodeKind.MemberSymbol]: DocMemberSymbol;
  [DocNodeKind.Paragraph]: DocParagraph;
  [DocNodeKind.ParamBlock]: DocParamBlock;
  [DocNodeKind.ParamCollection]: DocParamCollection;
  [DocNodeKind.PlainText]: DocPlainText;
  [DocNodeKind.Section]: DocSection;
  [DocNodeKind.SoftBreak]: DocSoftBreak;
}

/**
 * The built-in nodes as a union that `kind` narrows. The classes themselves declare `kind` as a string, so
 * that a subclass can give its own.
 */
export type AnyDocNode = {
  [Kind in DocNodeKind]: DocNodesByKind[Kind] & { readonly kind: Kind };
}[DocNodeKind];
