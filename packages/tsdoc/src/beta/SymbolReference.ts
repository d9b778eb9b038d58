import type { ComponentPath } from './componentPaths.js';
import type { ComponentLike } from './components.js';
import type { Meaning, Navigation } from './keywords.js';

/** What picks one declaration of a symbol. */
export interface ISymbolReferenceOptions {
  /** Which of the declarations that share the name is meant. */
  meaning?: Meaning;
  /** Which overload is meant. */
  overloadIndex?: number;
}

/** The part of a reference after its source, such as `Button#render:member(2)`. */
export class SymbolReference {
  /** The names that lead to the symbol. */
  readonly componentPath: ComponentPath | undefined;
  /** The keyword after the colon. */
  readonly meaning: Meaning | undefined;
  /** Which overload is meant. */
  readonly overloadIndex: number | undefined;

  constructor(
    component: ComponentPath | undefined,
    { meaning, overloadIndex }: ISymbolReferenceOptions = {},
  ) {
    this.componentPath = component;
    this.meaning = meaning;
    this.overloadIndex = overloadIndex;
  }

  /** A symbol with no path, meaning or overload. */
  static empty(): SymbolReference {
    return new SymbolReference(undefined);
  }

  /** This symbol with another path. */
  withComponentPath(componentPath: ComponentPath | undefined): SymbolReference {
    return componentPath === this.componentPath ? this : new SymbolReference(componentPath, this);
  }

  /** This symbol with another meaning. */
  withMeaning(meaning: Meaning | undefined): SymbolReference {
    if (meaning === this.meaning) return this;
    return new SymbolReference(this.componentPath, { meaning, overloadIndex: this.overloadIndex });
  }

  /** This symbol with another overload index. */
  withOverloadIndex(overloadIndex: number | undefined): SymbolReference {
    if (overloadIndex === this.overloadIndex) return this;
    return new SymbolReference(this.componentPath, { meaning: this.meaning, overloadIndex });
  }

  /** A symbol within this one. The meaning and overload index do not carry over. */
  addNavigationStep(navigation: Navigation, component: ComponentLike): SymbolReference {
    if (!this.componentPath) {
      throw new Error(
        'This symbol has no path to add a step to. Give it one with withComponentPath() first.',
      );
    }
    return new SymbolReference(this.componentPath.addNavigationStep(navigation, component));
  }

  /** The path, followed by any meaning and overload. */
  toString(): string {
    const { componentPath = '', meaning, overloadIndex } = this;
    if (overloadIndex === undefined) return meaning ? `${componentPath}:${meaning}` : `${componentPath}`;
    return meaning ? `${componentPath}:${meaning}(${overloadIndex})` : `${componentPath}:${overloadIndex}`;
  }
}
