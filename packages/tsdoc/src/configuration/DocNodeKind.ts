/** The `kind` of each built-in node class. */
export enum DocNodeKind {
  /** A block tag with its content. */
  Block = 'Block',
  /** The tag of a block, or a modifier. */
  BlockTag = 'BlockTag',
  /** A stretch of the source within another node. */
  Excerpt = 'Excerpt',
  /** Code between two fences. */
  FencedCode = 'FencedCode',
  /** Code between backticks. */
  CodeSpan = 'CodeSpan',
  /** A whole comment, the root of a tree. */
  Comment = 'Comment',
  /** The declaration that a link or an inherited comment names. */
  DeclarationReference = 'DeclarationReference',
  /** The text that starts a malformed construct. */
  ErrorText = 'ErrorText',
  /** A character after a backslash. */
  EscapedText = 'EscapedText',
  /** One attribute of an HTML start tag. */
  HtmlAttribute = 'HtmlAttribute',
  /** An HTML tag that closes an element. */
  HtmlEndTag = 'HtmlEndTag',
  /** An HTML tag that opens an element. */
  HtmlStartTag = 'HtmlStartTag',
  /** An `{@inheritDoc}` tag. */
  InheritDocTag = 'InheritDocTag',
  /** An inline tag that has no kind of its own. */
  InlineTag = 'InlineTag',
  /** A `{@link}` tag. */
  LinkTag = 'LinkTag',
  /** The name in one step of a reference. */
  MemberIdentifier = 'MemberIdentifier',
  /** One step of a reference. */
  MemberReference = 'MemberReference',
  /** What follows the colon in one step of a reference. */
  MemberSelector = 'MemberSelector',
  /** A symbol in brackets, in one step of a reference. */
  MemberSymbol = 'MemberSymbol',
  /** A run of lines up to a blank one. */
  Paragraph = 'Paragraph',
  /** A `@param` or `@typeParam` block. */
  ParamBlock = 'ParamBlock',
  /** The `@param` blocks of a comment, or its `@typeParam` blocks. */
  ParamCollection = 'ParamCollection',
  /** Prose within one line. */
  PlainText = 'PlainText',
  /** The summary, or the content of a block. */
  Section = 'Section',
  /** A line end within a paragraph. */
  SoftBreak = 'SoftBreak',
}
