// What the readers of Vue's and Svelte's markup share.
import { matchAt, type Range } from '@tsdoc-kit/tsdoc/internal';

/** The elements that have no end tag. */
export const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

/** A part of a component's text, and where it starts. */
export interface Excerpt {
  pos: number;
  text: string;
}

/** A start tag. An attribute without a value has `undefined`. */
export interface StartTag {
  name: string;
  attributes: Map<string, Excerpt | undefined>;
  isSelfClosing: boolean;
}

/** A `<script>` at the top level of a component. The range is that of its code. */
export interface Script extends Range {
  attributes: StartTag['attributes'];
}

/** The markup is malformed, so there is no telling where the top level goes on. */
export class MalformedMarkup extends Error {}

/** A cursor that only moves forward, which keeps the time linear. */
export class Markup {
  readonly text: string;
  pos = 0;

  constructor(text: string) {
    this.text = text;
  }

  /**
   * Moves past a sticky pattern that stands here, or past the next match of a global one, if there is one.
   */
  eat(pattern: RegExp): RegExpExecArray | undefined {
    const match = matchAt(pattern, this.text, this.pos);
    if (match) this.pos = match.index + match[0].length;
    return match;
  }

  /** The same, where the markup is malformed without a match. */
  expect(pattern: RegExp): RegExpExecArray {
    const match = this.eat(pattern);
    if (!match) throw new MalformedMarkup();
    return match;
  }

  /** Reads the value of an attribute in which no character but the quote has a meaning. */
  readPlainValue(): Excerpt {
    const closer = this.eat(/"/y) ? /"/g : this.eat(/'/y) ? /'/g : /(?=[\s>])/g;
    const { pos } = this;
    return { pos, text: this.text.slice(pos, this.expect(closer).index) };
  }
}
