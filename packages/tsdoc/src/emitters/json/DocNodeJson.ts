import type { DocNodeKind } from '../../configuration/DocNodeKind.js';

/** A block tag or modifier as it was written. */
interface TagJson {
  tagName: string;
  /** The name that it is read as, if that differs: `@returns` for `@Returns` or a lenient `@return`. */
  definedName?: string;
}

/** The values that each built-in kind has in JSON. */
export interface DocNodeJsonValues {
  Block: TagJson & { title?: string; jsdocType?: string };
  BlockTag: TagJson;
  CodeSpan: { code: string };
  Comment: { releaseTag?: 'public' | 'beta' | 'alpha' | 'internal' };
  DeclarationReference: { packageName?: string; importPath?: string };
  ErrorText: { text: string; messageId: string; errorMessage: string };
  EscapedText: { encodedText: string; decodedText: string };
  Excerpt: { excerptKind: string; content: string };
  FencedCode: { language: string; code: string };
  HtmlAttribute: { name: string; value: string };
  HtmlEndTag: { name: string };
  HtmlStartTag: { name: string; selfClosingTag: boolean };
  InheritDocTag: { tagName: string };
  InlineTag: { tagName: string; tagContent: string };
  LinkTag: { tagName: string; urlDestination?: string; linkText?: string };
  MemberIdentifier: { identifier: string; hasQuotes: boolean };
  MemberReference: { hasDot: boolean };
  MemberSelector: { selector: string; selectorKind: string };
  MemberSymbol: { symbolText: string };
  Paragraph: unknown;
  ParamBlock: TagJson & {
    parameterName: string;
    isOptional: boolean;
    defaultValue?: string;
    jsdocType?: string;
  };
  ParamCollection: unknown;
  PlainText: { text: string };
  Section: unknown;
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
