/** The part that an excerpt plays in its node. `NonstandardText` is JSDoc notation, such as a type. */
export enum ExcerptKind {
  /** Spaces and line ends between the parts of a node. */
  Spacing = 'Spacing',
  /** The name of a block tag or a modifier, with its `@`. */
  BlockTag = 'BlockTag',
  /** What opens a code span. */
  CodeSpan_OpeningDelimiter = 'CodeSpan_OpeningDelimiter',
  /** The text of a code span. */
  CodeSpan_Code = 'CodeSpan_Code',
  /** What closes a code span. */
  CodeSpan_ClosingDelimiter = 'CodeSpan_ClosingDelimiter',
  /** The package in a reference, with any scope. */
  DeclarationReference_PackageName = 'DeclarationReference_PackageName',
  /** The path in a reference. */
  DeclarationReference_ImportPath = 'DeclarationReference_ImportPath',
  /** The `#` after a package or a path. */
  DeclarationReference_ImportHash = 'DeclarationReference_ImportHash',
  /** The text that starts a malformed construct. */
  ErrorText = 'ErrorText',
  /** JSDoc notation, such as a type. */
  NonstandardText = 'NonstandardText',
  /** A backslash and the character after it. */
  EscapedText = 'EscapedText',
  /** The fence before some code. */
  FencedCode_OpeningFence = 'FencedCode_OpeningFence',
  /** The word after an opening fence. */
  FencedCode_Language = 'FencedCode_Language',
  /** The lines between two fences. */
  FencedCode_Code = 'FencedCode_Code',
  /** The fence after some code. */
  FencedCode_ClosingFence = 'FencedCode_ClosingFence',
  /** The name of an attribute. */
  HtmlAttribute_Name = 'HtmlAttribute_Name',
  /** The `=` of an attribute. */
  HtmlAttribute_Equals = 'HtmlAttribute_Equals',
  /** The value of an attribute, with its quotes. */
  HtmlAttribute_Value = 'HtmlAttribute_Value',
  /** The `</` of an end tag. */
  HtmlEndTag_OpeningDelimiter = 'HtmlEndTag_OpeningDelimiter',
  /** The element that an end tag names. */
  HtmlEndTag_Name = 'HtmlEndTag_Name',
  /** The `>` of an end tag. */
  HtmlEndTag_ClosingDelimiter = 'HtmlEndTag_ClosingDelimiter',
  /** The `<` of a start tag. */
  HtmlStartTag_OpeningDelimiter = 'HtmlStartTag_OpeningDelimiter',
  /** The element that a start tag names. */
  HtmlStartTag_Name = 'HtmlStartTag_Name',
  /** The `>` or `/>` of a start tag. */
  HtmlStartTag_ClosingDelimiter = 'HtmlStartTag_ClosingDelimiter',
  /** The `{` of an inline tag. */
  InlineTag_OpeningDelimiter = 'InlineTag_OpeningDelimiter',
  /** The name of an inline tag, with its `@`. */
  InlineTag_TagName = 'InlineTag_TagName',
  /** The text after the name of an inline tag. */
  InlineTag_TagContent = 'InlineTag_TagContent',
  /** The `}` of an inline tag. */
  InlineTag_ClosingDelimiter = 'InlineTag_ClosingDelimiter',
  /** The address that a link leads to. */
  LinkTag_UrlDestination = 'LinkTag_UrlDestination',
  /** The `|` before the text of a link. */
  LinkTag_Pipe = 'LinkTag_Pipe',
  /** The text that a link shows. */
  LinkTag_LinkText = 'LinkTag_LinkText',
  /** The quote before a name in a reference. */
  MemberIdentifier_LeftQuote = 'MemberIdentifier_LeftQuote',
  /** A name in a reference, without quotes. */
  MemberIdentifier_Identifier = 'MemberIdentifier_Identifier',
  /** The quote after a name in a reference. */
  MemberIdentifier_RightQuote = 'MemberIdentifier_RightQuote',
  /** The `.` before a step of a reference. */
  MemberReference_Dot = 'MemberReference_Dot',
  /** The `(` of a step that has a selector. */
  MemberReference_LeftParenthesis = 'MemberReference_LeftParenthesis',
  /** The `:` before a selector. */
  MemberReference_Colon = 'MemberReference_Colon',
  /** The `)` of a step that has a selector. */
  MemberReference_RightParenthesis = 'MemberReference_RightParenthesis',
  /** A selector, without its colon. */
  MemberSelector = 'MemberSelector',
  /** The `[` of a symbol in a reference. */
  DocMemberSymbol_LeftBracket = 'DocMemberSymbol_LeftBracket',
  /** The `]` of a symbol in a reference. */
  DocMemberSymbol_RightBracket = 'DocMemberSymbol_RightBracket',
  /** The name after `@param` or `@typeParam`. */
  ParamBlock_ParameterName = 'ParamBlock_ParameterName',
  /** The `-` after the name of a parameter. */
  ParamBlock_Hyphen = 'ParamBlock_Hyphen',
  /** Prose within one line. */
  PlainText = 'PlainText',
  /** A line end within a paragraph. */
  SoftBreak = 'SoftBreak',
}
