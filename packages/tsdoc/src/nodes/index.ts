export type { AnyDocNode, DocNodesByKind } from './AnyDocNode.js';
export { DocBlock, type IDocBlockParameters, type IDocBlockParsedParameters } from './DocBlock.js';
export {
  DocBlockTag,
  type IDocBlockTagParameters,
  type IDocBlockTagParsedParameters,
} from './DocBlockTag.js';
export {
  DocCodeSpan,
  type IDocCodeSpanParameters,
  type IDocCodeSpanParsedParameters,
} from './DocCodeSpan.js';
export { DocComment, type IDocCommentParameters, type ReleaseTag } from './DocComment.js';
export {
  DocDeclarationReference,
  type IDocDeclarationReferenceParameters,
  type IDocDeclarationReferenceParsedParameters,
} from './DocDeclarationReference.js';
export { DocErrorText, type IDocErrorTextParsedParameters } from './DocErrorText.js';
export { DocEscapedText, EscapeStyle, type IDocEscapedTextParsedParameters } from './DocEscapedText.js';
export { DocExcerpt, type IDocExcerptParameters } from './DocExcerpt.js';
export {
  DocFencedCode,
  type IDocFencedCodeParameters,
  type IDocFencedCodeParsedParameters,
} from './DocFencedCode.js';
export {
  DocHtmlAttribute,
  type IDocHtmlAttributeParameters,
  type IDocHtmlAttributeParsedParameters,
} from './DocHtmlAttribute.js';
export {
  DocHtmlEndTag,
  type IDocHtmlEndTagParameters,
  type IDocHtmlEndTagParsedParameters,
} from './DocHtmlEndTag.js';
export {
  DocHtmlStartTag,
  type IDocHtmlStartTagParameters,
  type IDocHtmlStartTagParsedParameters,
} from './DocHtmlStartTag.js';
export {
  DocInheritDocTag,
  type IDocInheritDocTagParameters,
  type IDocInheritDocTagParsedParameters,
} from './DocInheritDocTag.js';
export {
  DocInlineTag,
  type IDocInlineTagParameters,
  type IDocInlineTagParsedParameters,
} from './DocInlineTag.js';
export {
  DocInlineTagBase,
  type IDocInlineTagBaseParameters,
  type IDocInlineTagBaseParsedParameters,
} from './DocInlineTagBase.js';
export { DocLinkTag, type IDocLinkTagParameters, type IDocLinkTagParsedParameters } from './DocLinkTag.js';
export {
  DocMemberIdentifier,
  type IDocMemberIdentifierParameters,
  type IDocMemberIdentifierParsedParameters,
} from './DocMemberIdentifier.js';
export {
  DocMemberReference,
  type IDocMemberReferenceParameters,
  type IDocMemberReferenceParsedParameters,
} from './DocMemberReference.js';
export {
  DocMemberSelector,
  SelectorKind,
  type IDocMemberSelectorParameters,
  type IDocMemberSelectorParsedParameters,
} from './DocMemberSelector.js';
export {
  DocMemberSymbol,
  type IDocMemberSymbolParameters,
  type IDocMemberSymbolParsedParameters,
} from './DocMemberSymbol.js';
export { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
export {
  DocNodeContainer,
  type IDocNodeContainerParameters,
  type IDocNodeContainerParsedParameters,
} from './DocNodeContainer.js';
export { DocParagraph, type IDocParagraphParameters } from './DocParagraph.js';
export {
  DocParamBlock,
  type IDocParamBlockParameters,
  type IDocParamBlockParsedParameters,
} from './DocParamBlock.js';
export { DocParamCollection, type IDocParamCollectionParameters } from './DocParamCollection.js';
export {
  DocPlainText,
  type IDocPlainTextParameters,
  type IDocPlainTextParsedParameters,
} from './DocPlainText.js';
export { DocSection, type IDocSectionParameters, type IDocSectionParsedParameters } from './DocSection.js';
export {
  DocSoftBreak,
  type IDocSoftBreakParameters,
  type IDocSoftBreakParsedParameters,
} from './DocSoftBreak.js';
export { ExcerptKind } from './ExcerptKind.js';
export { ModifierTagSet } from './ModifierTagSet.js';
export { StandardModifierTagSet } from './StandardModifierTagSet.js';
