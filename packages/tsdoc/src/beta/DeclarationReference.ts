import { ComponentRoot, type ComponentPath } from './componentPaths.js';
import { Component, ComponentReference, ComponentString, type ComponentLike } from './components.js';
import { Navigation, type Meaning } from './keywords.js';
import {
  escapeComponent,
  escapeModuleSource,
  isWellFormedComponent,
  isWellFormedModuleSource,
  requireComponent,
  requireModuleSource,
  unquote,
} from './quoting.js';
import { ReferenceParser } from './ReferenceParser.js';
import { GlobalSource, ModuleSource } from './sources.js';
import { SymbolReference } from './SymbolReference.js';

/**
 * Names one declaration, as in `@scope/widgets!Button#render:member(2)`. It is immutable: a `with…` method
 * returns a changed copy, or the same object if nothing changes.
 */
export class DeclarationReference {
  private readonly _source: ModuleSource | GlobalSource | undefined;
  private readonly _navigation: Navigation.Locals | Navigation.Exports | undefined;
  private readonly _symbol: SymbolReference | undefined;

  constructor(
    source?: ModuleSource | GlobalSource,
    navigation?: Navigation.Locals | Navigation.Exports,
    symbol?: SymbolReference,
  ) {
    this._source = source;
    this._navigation = navigation;
    this._symbol = symbol;
  }

  /** Reads a reference, and throws a `SyntaxError` if `text` is not one. */
  static parse(text: string): DeclarationReference {
    return new ReferenceParser(text).parse();
  }

  /** Reads a name or a reference in brackets, and throws a `SyntaxError` on anything else. */
  static parseComponent(text: string): Component {
    return text.startsWith('[') ? ComponentReference.parse(text) : new ComponentString(text, true);
  }

  /** Whether `text` can stand as a component as it is. */
  static isWellFormedComponentString(text: string): boolean {
    return isWellFormedComponent(text);
  }

  /** Quotes a name that is empty or holds any of `!"#(),.:@[]{}~`. */
  static escapeComponentString(text: string): string {
    return escapeComponent(text);
  }

  /** The name that a component spells. */
  static unescapeComponentString(text: string): string {
    return unquote(requireComponent(text));
  }

  /** Whether `text` can stand before a `!` as it is. */
  static isWellFormedModuleSourceString(text: string): boolean {
    return isWellFormedModuleSource(text);
  }

  /** Quotes a path that is empty or holds `!` or `"`. */
  static escapeModuleSourceString(text: string): string {
    return escapeModuleSource(text);
  }

  /** The path that a module source, given without its `!`, spells. */
  static unescapeModuleSourceString(text: string): string {
    return unquote(requireModuleSource(text));
  }

  /** A reference to nothing, to build on. */
  static empty(): DeclarationReference {
    return new DeclarationReference();
  }

  /** A reference to a package, or to a module within it. */
  static package(packageName: string, importPath?: string): DeclarationReference {
    return new DeclarationReference(ModuleSource.fromPackage(packageName, importPath));
  }

  /** A reference to a module. The arguments are those of {@link ModuleSource}. */
  static module(path: string, userEscaped?: boolean): DeclarationReference {
    return new DeclarationReference(new ModuleSource(path, userEscaped));
  }

  /** A reference to the global scope. */
  static global(): DeclarationReference {
    return new DeclarationReference(GlobalSource.instance);
  }

  /** `base`, or an empty reference in place of `undefined`. */
  static from(base: DeclarationReference | undefined): DeclarationReference {
    return base ?? DeclarationReference.empty();
  }

  /** Where the look-up starts; `undefined` for a reference that is relative to its context. */
  get source(): ModuleSource | GlobalSource | undefined {
    return this._source;
  }

  /** How the source leads to the symbol; `undefined` unless there are both. */
  get navigation(): Navigation.Locals | Navigation.Exports | undefined {
    if (!this._source || !this._symbol) return undefined;
    if (this._source === GlobalSource.instance) return Navigation.Locals;
    return this._navigation ?? Navigation.Exports;
  }

  /** The part after the source. */
  get symbol(): SymbolReference | undefined {
    return this._symbol;
  }

  /** Whether there is neither a source nor a symbol. */
  get isEmpty(): boolean {
    return !this._source && !this._symbol;
  }

  /** This reference with another source. */
  withSource(source: ModuleSource | GlobalSource | undefined): DeclarationReference {
    return source === this._source ? this : new DeclarationReference(source, this._navigation, this._symbol);
  }

  /** This reference with another navigation from its source. */
  withNavigation(navigation: Navigation.Locals | Navigation.Exports | undefined): DeclarationReference {
    return navigation === this._navigation
      ? this
      : new DeclarationReference(this._source, navigation, this._symbol);
  }

  /** This reference with another symbol. */
  withSymbol(symbol: SymbolReference | undefined): DeclarationReference {
    return symbol === this._symbol ? this : new DeclarationReference(this._source, this._navigation, symbol);
  }

  /** This reference with another path to its symbol. */
  withComponentPath(componentPath: ComponentPath): DeclarationReference {
    return this.withSymbol((this._symbol ?? SymbolReference.empty()).withComponentPath(componentPath));
  }

  /** This reference with another meaning. */
  withMeaning(meaning: Meaning | undefined): DeclarationReference {
    if (!this._symbol && meaning === undefined) return this;
    return this.withSymbol((this._symbol ?? SymbolReference.empty()).withMeaning(meaning));
  }

  /** This reference with another overload index. */
  withOverloadIndex(overloadIndex: number | undefined): DeclarationReference {
    if (!this._symbol && overloadIndex === undefined) return this;
    return this.withSymbol((this._symbol ?? SymbolReference.empty()).withOverloadIndex(overloadIndex));
  }

  /** A reference to `component` within what this one names. */
  addNavigationStep(navigation: Navigation, component: ComponentLike): DeclarationReference {
    if (this._symbol) return this.withSymbol(this._symbol.addNavigationStep(navigation, component));
    // A module has exports and locals, but no members.
    const fromSource = navigation === Navigation.Members ? Navigation.Exports : navigation;
    const symbol = new SymbolReference(new ComponentRoot(Component.from(component)));
    return new DeclarationReference(this._source, fromSource, symbol);
  }

  /** The whole reference, in the notation that `parse` reads. */
  toString(): string {
    const isLocal = this._source instanceof ModuleSource && this.navigation === Navigation.Locals;
    return `${this._source ?? ''}${isLocal ? Navigation.Locals : ''}${this._symbol ?? ''}`;
  }
}
