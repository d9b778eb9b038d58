import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { wordInvalidSelector } from '../messages/problems.js';
import type { TokenSequence } from '../tokenizer/TokenSequence.js';
import { DocNode, type IDocNodeParameters, type IDocNodeParsedParameters } from './DocNode.js';
import { ExcerptKind } from './ExcerptKind.js';
import { type ExcerptCuts, excerptsOf, keepExcerpts, type Layout } from './parts.js';

/** How a selector picks a declaration. */
export enum SelectorKind {
  /** The text is no selector. */
  Error = 'error',
  /** By its sort, such as `static` or `class`. */
  System = 'system',
  /** By the number of an overload, from 1. */
  Index = 'index',
  /** By the name that a `{@label}` gave it. */
  Label = 'label',
}

/** The text of a new selector, without the colon. */
export interface IDocMemberSelectorParameters extends IDocNodeParameters {
  /** The selector as it is written, without its colon. */
  selector: string;
}

/** The token of a selector. */
export interface IDocMemberSelectorParsedParameters extends IDocNodeParsedParameters {
  /** Where the selector is written, without its colon. */
  selectorExcerpt: TokenSequence;
}

const LAYOUT: Layout<keyof ExcerptCuts<IDocMemberSelectorParsedParameters>> = [
  ['selector', ExcerptKind.MemberSelector],
];

/** The words that select a sort of declaration. */
export const SYSTEM_SELECTORS =
  'instance static constructor class enum function interface namespace type variable'.split(' ');

/** Whether a word selects a sort of declaration. */
export function isSystemSelector(word: string): boolean {
  return SYSTEM_SELECTORS.some((selector) => selector.length === word.length && selector === word);
}

/** What follows the colon in `(name:selector)`. */
export class DocMemberSelector extends DocNode {
  private readonly _selector: string;

  public constructor(parameters: IDocMemberSelectorParameters | IDocMemberSelectorParsedParameters) {
    super(parameters);
    if (DocNode.isParsedParameters(parameters)) keepExcerpts(this, LAYOUT, parameters);
    this._selector = DocNode.isParsedParameters(parameters)
      ? parameters.selectorExcerpt.toString()
      : parameters.selector;
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.MemberSelector;
  }

  /** The text of the selector. */
  public get selector(): string {
    return this._selector;
  }

  /** How it picks a declaration. */
  public get selectorKind(): SelectorKind {
    if (isSystemSelector(this._selector)) return SelectorKind.System;
    if (/^[1-9]\d*$/.test(this._selector)) return SelectorKind.Index;
    // For compatibility, a label of one letter is refused.
    return /^[A-Z_][A-Z\d_]+$/.test(this._selector) ? SelectorKind.Label : SelectorKind.Error;
  }

  /** What is wrong, if `selectorKind` is `Error`. */
  public get errorMessage(): string | undefined {
    return this.selectorKind === SelectorKind.Error ? wordInvalidSelector(`"${this._selector}"`) : undefined;
  }

  protected override onGetChildNodes(): ReadonlyArray<DocNode | undefined> {
    return excerptsOf(this, LAYOUT);
  }
}
