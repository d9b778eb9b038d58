import { DeclarationReference } from './DeclarationReference.js';
import { escapeComponent, requireComponent } from './quoting.js';

/** One name in a path. */
export type Component = ComponentString | ComponentReference;

/** What can be made into a component: a string is a name, and a reference goes in brackets. */
export type ComponentLike = Component | DeclarationReference | string;

/** Makes components. */
export const Component = {
  /** The component for `value`. A string is quoted if it needs that. */
  from(value: ComponentLike): Component {
    if (typeof value === 'string') return new ComponentString(value);
    return value instanceof DeclarationReference ? new ComponentReference(value) : value;
  },
};

/** A component that is a name, such as `render` or `"a.b"`. */
export class ComponentString {
  /** The name as a reference spells it, in quotes if it has any. */
  readonly text: string;

  /**
   * With `userEscaped`, `text` is taken as spelled in a reference; without, it is quoted if it needs that.
   */
  constructor(text: string, userEscaped?: boolean) {
    this.text = userEscaped ? requireComponent(text) : escapeComponent(text);
  }

  /** The name as it is written, with any quotes. */
  toString(): string {
    return this.text;
  }
}

/** A component that is named by a symbol, such as `[!Symbol.iterator]`. */
export class ComponentReference {
  /** What stands between the brackets. */
  readonly reference: DeclarationReference;

  constructor(reference: DeclarationReference) {
    this.reference = reference;
  }

  /** Reads a reference in brackets, and throws a `SyntaxError` on anything else. */
  static parse(text: string): ComponentReference {
    if (text.length < 3 || !text.startsWith('[') || !text.endsWith(']')) {
      throw new SyntaxError(`'${text}' is not a component reference. Write a reference between "[" and "]".`);
    }
    return new ComponentReference(DeclarationReference.parse(text.slice(1, -1)));
  }

  /** This component with another reference. */
  withReference(reference: DeclarationReference): ComponentReference {
    return reference === this.reference ? this : new ComponentReference(reference);
  }

  /** The reference in its brackets. */
  toString(): string {
    return `[${this.reference}]`;
  }
}
