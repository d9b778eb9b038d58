/**
 * A parser for TSDoc comments, with emitters and transforms.
 *
 * @packageDocumentation
 */

export { DocNodeKind } from './configuration/DocNodeKind.js';
export {
  type DocNodeConstructor,
  DocNodeManager,
  type IDocNodeDefinition,
} from './configuration/DocNodeManager.js';
export { StandardTags } from './configuration/StandardTags.js';
export {
  TSDocConfiguration,
  type TSDocConfigurationOptions,
  type TSDocDialect,
} from './configuration/TSDocConfiguration.js';
export {
  type ITSDocTagDefinitionParameters,
  Standardization,
  TSDocTagDefinition,
  TSDocTagSyntaxKind,
} from './configuration/TSDocTagDefinition.js';
export { TSDocValidationConfiguration } from './configuration/TSDocValidationConfiguration.js';
export type { DocNodeJson, DocNodeJsonValues, DocTreeJson } from './emitters/json/DocNodeJson.js';
export { MarkdownEmitter, type MarkdownEmitterOptions } from './emitters/MarkdownEmitter.js';
export { PlainTextEmitter } from './emitters/PlainTextEmitter.js';
export { type IStringBuilder, StringBuilder } from './emitters/StringBuilder.js';
export { TSDocEmitter, type TSDocEmitterOptions } from './emitters/TSDocEmitter.js';
export { formatComment, type FormatCommentOptions } from './format/formatComment.js';
export { type IParserMessageParameters, ParserMessage } from './messages/ParserMessage.js';
export { ParserMessageLog } from './messages/ParserMessageLog.js';
export { TSDocMessageId } from './messages/TSDocMessageId.js';
export * from './nodes/index.js';
export { ParserContext } from './parser/ParserContext.js';
export { TSDocParser } from './parser/TSDocParser.js';
export type { ITextLocation } from './text/locations.js';
export { TextRange } from './text/TextRange.js';
export { Token } from './tokenizer/Token.js';
export { TokenKind } from './tokenizer/TokenKind.js';
export { type ITokenSequenceParameters, TokenSequence } from './tokenizer/TokenSequence.js';
export { DocNodeTransforms } from './transforms/DocNodeTransforms.js';
export {
  type ExpandedComment,
  expandInheritDoc,
  type InheritDocResolver,
} from './transforms/expandInheritDoc.js';
export { findNodeAt } from './transforms/findNodeAt.js';
export { type DocNodeCallback, type DocNodeVisitor, walk } from './transforms/walk.js';
