import type { DocNodeKind } from '../../configuration/DocNodeKind.js';

/** A block tag or modifier as it was written. */
interface TagJson {
  tagName: string;
  /** The name that it is read as, if that differs: `@returns` for `@Returns` or a lenient `@return`. */
  definedName?: string;
}

/** The values that each built-in kind has in JSON. */
export interface DocNodeJsonValues {
  /** The tag, with the title of an example and any JSDoc type. */
  Block: TagJson & { title?: string; jsdocType?: string };
  /** The tag's name. */
  BlockTag: TagJson;
  /** The text between the backticks. */
  CodeSpan: { code: string };
  /** The release tag, if the comment has one. */
  Comment: { releaseTag?: 'public' | 'beta' | 'alpha' | 'internal' };
  /** What stands before the `#`, if anything does. */
  DeclarationReference: { packageName?: string; importPath?: string };
  /** The text, and the message that was reported for it. */
  ErrorText: { text: string; messageId: string; errorMessage: string };
  /** The escape as it is written, and the character that it stands for. */
  EscapedText: { encodedText: string; decodedText: string };
  /** The part that it plays in its node, and its text. */
  Excerpt: { excerptKind: string; content: string };
  /** The word after the opening fence, and the lines between the fences. */
  FencedCode: { language: string; code: string };
  /** The name, and the value with its quotes. */
  HtmlAttribute: { name: string; value: string };
  /** The element's name. */
  HtmlEndTag: { name: string };
  /** The element's name, and whether the tag closes itself. */
  HtmlStartTag: { name: string; selfClosingTag: boolean };
  /** The tag's name as it is written. */
  InheritDocTag: { tagName: string };
  /** The tag's name, and the text after it. */
  InlineTag: { tagName: string; tagContent: string };
  /** The tag's name, with its address and its text where it has them. */
  LinkTag: { tagName: string; urlDestination?: string; linkText?: string };
  /** The name, and whether it is written in quotes. */
  MemberIdentifier: { identifier: string; hasQuotes: boolean };
  /** Whether a dot leads to this step. */
  MemberReference: { hasDot: boolean };
  /** The selector as it is written, and its sort. */
  MemberSelector: { selector: string; selectorKind: string };
  /** The reference between the brackets, as text. */
  MemberSymbol: { symbolText: string };
  /** No values, only children. */
  Paragraph: unknown;
  /** The tag and the parameter's name, with whatever JSDoc notation says about it. */
  ParamBlock: TagJson & {
    parameterName: string;
    isOptional: boolean;
    defaultValue?: string;
    jsdocType?: string;
  };
  /** No values, only children. */
  ParamCollection: unknown;
  /** The text itself. */
  PlainText: { text: string };
  /** No values, only children. */
  Section: unknown;
  /** No values. */
  SoftBreak: unknown;
}

/** A node as plain data, in a union that `kind` narrows. A custom node has its own `kind` and no values. */
export type DocNodeJson = {
  [Kind in `${DocNodeKind}`]: DocNodeJsonValues[Kind] & {
    kind: Kind;
    /** The offsets of `textRange`; absent for a built node. */
    range?: { pos: number; end: number };
    /** The children, excerpts aside; absent if there are none. */
    children?: DocNodeJson[];
  };
}[`${DocNodeKind}`];

/** The node on which `toJSON` was called. */
export type DocTreeJson = DocNodeJson & {
  /** Rises when a release changes the shape in a way that a reader of the old one would notice. */
  formatVersion: 1;
};
