import { Char, isAsciiLetter, isDigit } from '../text/characters.js';

/** How a tag is written, and what belongs to it. */
export enum TSDocTagSyntaxKind {
  /** Stands in braces within prose, as `{@link}` does. */
  InlineTag = 0,
  /** Owns the text up to the next block, as `@remarks` does. */
  BlockTag = 1,
  /** A flag without text, as `@beta` is. */
  ModifierTag = 2,
}

/** How far tools are expected to agree on a tag. */
export enum Standardization {
  /** Every tool should support it. */
  Core = 'Core',
  /** Optional, with a fixed meaning. */
  Extended = 'Extended',
  /** Optional, and tools differ on its meaning. */
  Discretionary = 'Discretionary',
  /** Not part of the standard. */
  None = 'None',
}

/** How a tag is spelled and written, and whether a comment may repeat it. */
export interface ITSDocTagDefinitionParameters {
  /** The name, with its `@`. */
  tagName: string;
  /** Whether it is an inline tag, a block tag or a modifier. */
  syntaxKind: TSDocTagSyntaxKind;
  /** Whether one comment may have it more than once. */
  allowMultiple?: boolean;
  /** @internal */
  standardization?: Standardization;
}

/** `tag name = "@" letter (letter | digit)*` */
export function isTagName(text: string): boolean {
  return text !== '' && tagNameEnd(text, 0) === text.length;
}

/** Where the tag name at an offset ends, which is at that offset if there is none. */
export function tagNameEnd(text: string, start: number): number {
  if (text.charCodeAt(start) !== Char.AtSign || !isAsciiLetter(text.charCodeAt(start + 1))) return start;
  let end = start + 2;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (!isAsciiLetter(code) && !isDigit(code)) break;
  }
  return end;
}

/** A tag that a configuration can know. */
export class TSDocTagDefinition {
  /** The name, with its `@`. */
  public readonly tagName: string;
  /** The name in capitals, by which tags are compared. */
  public readonly tagNameWithUpperCase: string;
  /** How the tag is written. */
  public readonly syntaxKind: TSDocTagSyntaxKind;
  /** Its standing in the standard. */
  public readonly standardization: Standardization;
  /** Whether one comment may use it more than once. */
  public readonly allowMultiple: boolean;

  public constructor(parameters: ITSDocTagDefinitionParameters) {
    TSDocTagDefinition.validateTSDocTagName(parameters.tagName);
    this.tagName = parameters.tagName;
    this.tagNameWithUpperCase = parameters.tagName.toUpperCase();
    this.syntaxKind = parameters.syntaxKind;
    this.standardization = parameters.standardization ?? Standardization.None;
    this.allowMultiple = Boolean(parameters.allowMultiple);
  }

  /** Throws unless the text is a well-formed tag name. */
  public static validateTSDocTagName(tagName: string): void {
    if (!isTagName(tagName)) {
      throw new Error(`"${tagName}" is not a tag name; write "@", a letter, and then letters or digits.`);
    }
  }
}
