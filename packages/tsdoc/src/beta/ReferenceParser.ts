import { ComponentRoot, type ComponentPath } from './componentPaths.js';
import { ComponentReference, ComponentString, type Component } from './components.js';
import { DeclarationReference } from './DeclarationReference.js';
import { Meaning, Navigation } from './keywords.js';
import { BARE_COMPONENT, BARE_MODULE_SOURCE, endOfMatch, endOfStringContent } from './quoting.js';
import { GlobalSource, ModuleSource } from './sources.js';
import { SymbolReference, type ISymbolReferenceOptions } from './SymbolReference.js';

const MAX_NESTING = 100;
const MEANINGS: readonly string[] = Object.values(Meaning);
const NAVIGATION = /[.#~]/y;
const DIGITS = /\d+/y;
/** Punctuation that cannot begin a symbol, or the end of the text. */
const NO_SYMBOL = /[!#(),.@\]{}~]|$/y;

/** Reads one text as a declaration reference. */
export class ReferenceParser {
  private readonly text: string;
  private position = 0;
  private nesting = 0;
  /** Where the last search for a `!` stopped. Brackets before it need not search again. */
  private bareSourceEnd = -1;

  constructor(text: string) {
    this.text = text;
  }

  /** Reads the whole text, or throws a `SyntaxError`. */
  parse(): DeclarationReference {
    const reference = this.parseReference();
    if (this.position < this.text.length) this.fail('the end of the reference');
    return reference;
  }

  // Reference = [ "!" | ModuleSource "!" [ "~" ] ] [ Symbol ]
  private parseReference(): DeclarationReference {
    if (this.take('!')) return new DeclarationReference(GlobalSource.instance, undefined, this.parseSymbol());
    const source = this.parseModuleSource();
    const navigation = source && this.take('~') ? Navigation.Locals : undefined;
    return new DeclarationReference(source, navigation, this.parseSymbol());
  }

  // ModuleSource = String | { any character but "!" and a quote }
  // For compatibility that includes brackets, so `[a!b]` alone reads as the module `[a` and fails at the `]`.
  private parseModuleSource(): ModuleSource | undefined {
    if (this.bareSourceEnd < this.position) {
      this.bareSourceEnd = endOfMatch(BARE_MODULE_SOURCE, this.text, this.position);
    }
    const start = this.position;
    const path = this.takeString() ?? this.takeUpTo(this.bareSourceEnd);
    if (this.take('!')) return new ModuleSource(path);
    this.position = start;
    return undefined;
  }

  // Symbol = Component { ( "." | "#" | "~" ) Component } [ ":" Selector ]
  private parseSymbol(): SymbolReference | undefined {
    NO_SYMBOL.lastIndex = this.position;
    if (NO_SYMBOL.test(this.text)) return undefined;
    let path: ComponentPath = new ComponentRoot(this.parseComponent());
    for (let step; (step = this.takeMatch(NAVIGATION));) {
      path = path.addNavigationStep(step as Navigation, this.parseComponent());
    }
    return new SymbolReference(path, this.take(':') ? this.parseSelector() : {});
  }

  // Component = String | "[" Reference "]" | { any character but punctuation }
  private parseComponent(): Component {
    if (!this.take('['))
      return new ComponentString(this.takeString() ?? this.takeMatch(BARE_COMPONENT), true);
    if (++this.nesting > MAX_NESTING) this.fail(`at most ${MAX_NESTING} nested brackets`);
    const reference = this.parseReference();
    this.nesting--;
    this.require(']');
    return new ComponentReference(reference);
  }

  // Selector = Meaning [ "(" Digits ")" ] | "(" Digits ")" | Digits
  private parseSelector(): ISymbolReferenceOptions {
    const start = this.position;
    const word = this.takeMatch(BARE_COMPONENT);
    const meaning = MEANINGS.includes(word) ? (word as Meaning) : undefined;
    if (!meaning) this.position = start;

    if (this.take('(')) {
      const overloadIndex = this.parseDigits('an overload index');
      this.require(')');
      return { meaning, overloadIndex };
    }
    return meaning
      ? { meaning }
      : { overloadIndex: this.parseDigits('a meaning such as "class", or an overload index') };
  }

  private parseDigits(expected: string): number {
    return Number(this.takeMatch(DIGITS) || this.fail(expected));
  }

  /** Takes a string with its quotes, if one starts here. */
  private takeString(): string | undefined {
    const start = this.position;
    if (this.text[start] !== '"') return undefined;
    this.position = endOfStringContent(this.text, start);
    if (!this.take('"')) this.fail('a closing quote or a valid escape');
    return this.text.slice(start, this.position);
  }

  private takeMatch(pattern: RegExp): string {
    return this.takeUpTo(endOfMatch(pattern, this.text, this.position));
  }

  private takeUpTo(end: number): string {
    const start = this.position;
    this.position = end;
    return this.text.slice(start, end);
  }

  private take(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  private require(character: string): void {
    if (!this.take(character)) this.fail(`"${character}"`);
  }

  private fail(expected: string): never {
    const { text, position } = this;
    const found = position < text.length ? JSON.stringify(text[position]) : 'the end';
    throw new SyntaxError(
      `'${text}' is not a valid declaration reference: expected ${expected} at character ${position + 1}, but found ${found}.`,
    );
  }
}
