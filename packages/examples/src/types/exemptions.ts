// Tells the mistakes in an example from the errors that only come of its being an example. Where a code is too
// coarse, the types that the message names decide; `tsc` writes English unless a flag says otherwise.
import { linesOf, memoize, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import * as codes from '../compiler/codes.js';
import type { CompilerError } from '../compiler/Compiler.js';
import type { Snippet } from '../compiler/Snippet.js';
import { assignedMembersIn, isInert, runsOn, statementAt, subclassesIn } from '../syntax/nodes.js';
import { ELLIPSIS, isCalledError, isStatementCalledError, twoslashTestOf } from '../syntax/remarks.js';

/** An error of the compiler's, at an offset into the code of an example. */
export interface ExampleError extends CompilerError {
  /** The word or string that starts there. */
  token: string;
}

/** What is reported: every error, those that are surely mistakes, or those less any need to narrow a type. */
export type Strictness = 'strict' | 'usual' | 'gentle';

/** Says of each of an example's errors whether it explains it. */
type Matcher = (error: ExampleError) => boolean;

/** One cause for which an error is not reported. */
export interface Exemption {
  /** What a report under `excused` has as its `messageId`. */
  name: string;
  /** Completes "TS2345 is not reported because …". */
  reason: string;
  /** Code with an error that it excuses. The tests hold it to that. */
  example: string;
  /** The strictest check in which it applies. */
  upTo: Strictness;
  matcherFor(snippet: Snippet, source: SourceFile, errors: ExampleError[]): Matcher;
}

/** What a type argument becomes when there is only `any` to infer it from. */
const INFERRED_FROM_ANY = /type '(?:unknown|never|\{\})'|does not exist on type '\w+<(?:any|unknown)\b/i;
/**
 * What JavaScript cannot tell the compiler: the elements of `[]`, that a value is there, the length of an
 * array.
 */
const UNANNOTATED =
  /(?:on|of) type 'never'\.$|Type '(?:null|undefined)' is not assignable|but source may have fewer/;
/** The types that a writer of TypeScript would narrow, or would declare a property on. */
const OF_LOOSE_TYPE =
  /on type '(?:(?:HTML)?Element|Node|Event(?:Target)?|Error|[Oo]bject|\{\}|\(.*|[^{].* \| .*)'\.$/m;
const LACKS_SOMETHING =
  /\b(?:is|are) missing\b|must return a value|Type '(?:void|Promise<void>)' is not assignable/;
/** Their members come from the types of whatever runs the example. */
const OF_HOST = /does not exist on type '(?:ImportMeta|Window & typeof globalThis)'/;

function mentions(text: string, names: Set<string>): boolean {
  return text.split(/[^\p{ID_Continue}$]+/u).some((word) => names.has(word));
}

function liberties({ example }: Snippet): Matcher {
  const { document } = example;
  const queriesPage = example.code.includes('document.');
  return ({ code, message, token }) =>
    codes.LIBERTIES.has(code) ||
    OF_HOST.test(message) ||
    // Without a tsconfig, nothing tells which kind is meant.
    (codes.OTHER_DECORATORS.has(code) && !document.modules.resolver.tsconfigs.of(document.path)) ||
    // The name of a class is often the alias of its whole package too.
    (code === codes.TYPE_AS_NAMESPACE && example.freeNames.includes(token)) ||
    // The example stands within a method.
    (code === codes.POSSIBLY_UNDEFINED && token === 'this') ||
    // It knows that its page has the element.
    (queriesPage && (codes.POSSIBLY_NULL.has(code) || message.includes("Element | null'")));
}

/** A placeholder, and whatever may come of the `any` that it gives. */
function placeholders(
  { example, hasStandIns }: Snippet,
  source: SourceFile,
  errors: ExampleError[],
): Matcher {
  const { modules, path } = example.document;
  const isPlaceholder = ({ code, token }: ExampleError): boolean =>
    codes.PLACEHOLDERS.has(code) &&
    !(code === codes.MISSING_MODULE && modules.resolver.isUnexported(token.slice(1, -1), path));
  if (!hasStandIns && !errors.some(isPlaceholder)) return () => false;

  // A class that extends a placeholder inherits no member and no constructor.
  const subclasses = new Set(subclassesIn(source));
  const isAboutSubclass = ({ message }: ExampleError): boolean =>
    subclasses.size > 0 && (message.startsWith('Expected 0 arguments') || mentions(message, subclasses));
  return (error) =>
    isPlaceholder(error) ||
    error.code === codes.NO_EXPECTED_ERROR ||
    INFERRED_FROM_ANY.test(error.message) ||
    isAboutSubclass(error);
}

/** What is missing from a statement in which a comment with an ellipsis stands for the rest. */
function omissions(_: Snippet, source: SourceFile): Matcher {
  const ellipses = source.comments.filter(({ value }) => ELLIPSIS.test(value));
  const shortened = new Set<unknown>(ellipses.flatMap(({ pos }) => statementAt(source, pos) ?? []));
  return ({ message, offset }) => LACKS_SOMETHING.test(message) && shortened.has(statementAt(source, offset));
}

/** A name that is declared again, and each use of it, which the compiler takes for one of the first. */
function alternatives(_: Snippet, source: SourceFile, errors: ExampleError[]): Matcher {
  const lines = linesOf(source);
  const lineOf = ({ offset }: ExampleError): number => lines.lineAt(offset);
  const redeclarations = errors.filter(({ code }) => codes.REDECLARATIONS.has(code));
  const names = new Set(redeclarations.map(({ token }) => token));
  const declaringLines = new Set(redeclarations.map(lineOf));
  const usesName = (line: number): boolean =>
    names.size > 0 && !declaringLines.has(line) && mentions(lines.textOf(line), names);
  return (error) => codes.REDECLARATIONS.has(error.code) || usesName(lineOf(error));
}

/** An example that is not marked as TypeScript may be JavaScript, which adds a property by assigning it. */
function javaScript({ example }: Snippet, source: SourceFile): Matcher {
  if (example.language === 'typescript') return () => false;
  const assigned = new Set(assignedMembersIn(source));
  return ({ code, message, token }) =>
    codes.ANNOTATIONS_WANTED.has(code) ||
    codes.POSSIBLY_MISSING.has(code) ||
    UNANNOTATED.test(message) ||
    (code === codes.MISSING_PROPERTY &&
      (assigned.has(token) || OF_LOOSE_TYPE.test(message) || source.text.includes(`this.${token}`)));
}

/** What the example itself calls an error. */
function announced(_: Snippet, source: SourceFile): Matcher {
  const lines = linesOf(source);
  const isExpected = twoslashTestOf(source);
  return ({ code, offset }) => {
    if (isExpected(code) || isCalledError(source, lines.lineAt(offset))) return true;
    const statement = statementAt(source, offset);
    return !!statement && isStatementCalledError(source, statement);
  };
}

/** Lines without semicolons that are meant one by one, and that the language reads as one statement. */
function runOnLines(_: Snippet, source: SourceFile): Matcher {
  const test = memoize(
    (statement: TSESTree.Node) => statement.type === 'ExpressionStatement' && runsOn(source, statement),
  );
  return ({ offset }) => {
    const statement = statementAt(source, offset);
    return !!statement && test(statement);
  };
}

/** A type that is shown as a statement, as in `Grams<1> //=> 1`. */
function loneTypes(_: Snippet, source: SourceFile): Matcher {
  return ({ code, offset }) => {
    const statement = codes.TYPES_AS_VALUES.has(code) ? statementAt(source, offset) : undefined;
    return statement?.type === 'ExpressionStatement' && isInert(source, statement);
  };
}

/**
 * Whether an error only asks for a check that a value is there, or is the right member of a union. The
 * compiler then goes on to name the one member that does not fit.
 */
function needsNarrowing({ code, message }: ExampleError): boolean {
  const [first, second = ''] = message.split('\n');
  const [whole, member] = [first, second].map((line) => /[Tt]ype '(.*?)'(?: is|\.$| but)/.exec(line)?.[1]);
  const namesMember = /^(?:Type '|Property '.*' (?:does not exist on|is missing in) type)/.test(second);
  const isComposite = /^[{[]|=>|\[\]$|^(?:Promise|Array|Set|Map)</.test(whole ?? '');
  return (
    codes.POSSIBLY_MISSING.has(code) ||
    (namesMember && !isComposite && member !== undefined && member !== whole)
  );
}

/** Every exemption. The first that matches an error is named as its cause. */
export const EXEMPTIONS: readonly Exemption[] = [
  {
    name: 'allowed-in-examples',
    reason: 'an example may use "return", "await" and any module syntax at its top level',
    example: 'if (!weigh(1)) return;',
    upTo: 'strict',
    matcherFor:
      () =>
      ({ code }) =>
        codes.ALLOWED.has(code),
  },
  {
    name: 'taken-for-granted',
    reason: 'examples commonly assume this about their surroundings',
    example: 'let grams: number; weigh(grams);',
    upTo: 'usual',
    matcherFor: liberties,
  },
  {
    name: 'placeholder',
    reason: 'it is about a name or a module that the example leaves to the reader, or may follow from one',
    example: 'weigh(parcel.grams);',
    upTo: 'usual',
    matcherFor: placeholders,
  },
  {
    name: 'ellipsis',
    reason: 'a comment with "..." in the same statement stands for what is missing',
    example: 'const parcel: { grams: number } = {\n  // ...\n};',
    upTo: 'usual',
    matcherFor: omissions,
  },
  {
    name: 'javascript',
    reason: 'the example is not marked as TypeScript, and only an annotation could fix it',
    example: 'const parcel = {}; parcel.grams = 1;',
    upTo: 'usual',
    matcherFor: javaScript,
  },
  {
    name: 'announced',
    reason: 'a comment in the example says that this is an error',
    example: "weigh('1'); // Error: not a number",
    upTo: 'usual',
    matcherFor: announced,
  },
  {
    name: 'type-as-statement',
    reason: 'the statement only shows a type',
    example: 'type Grams<T> = T;\nGrams<1>;',
    upTo: 'usual',
    matcherFor: loneTypes,
  },
  {
    name: 'missing-semicolon',
    reason: 'two lines that are meant one by one are read as one statement',
    example: 'weigh(1)\n`a`.length',
    upTo: 'usual',
    matcherFor: runOnLines,
  },
  {
    name: 'alternatives',
    reason: 'the example declares a name again to show another way to write it',
    example: 'const grams = 1;\nconst grams = 2;',
    upTo: 'usual',
    matcherFor: alternatives,
  },
  {
    name: 'not-narrowed',
    reason: 'it only asks for a check that a value is there, or is the right member of its union',
    example: '[1].find(Boolean).toFixed();',
    upTo: 'gentle',
    matcherFor: () => needsNarrowing,
  },
];

const STRICTEST_FIRST: Strictness[] = ['strict', 'usual', 'gentle'];

/** Gives the exemption that excuses one of a snippet's errors, if any does. */
export function exemptionFinder(
  snippet: Snippet,
  errors: ExampleError[],
  strictness: Strictness,
): (error: ExampleError) => Exemption | undefined {
  const { source } = snippet.example;
  const applying = EXEMPTIONS.filter(
    ({ upTo }) => STRICTEST_FIRST.indexOf(upTo) <= STRICTEST_FIRST.indexOf(strictness),
  );
  const matchers =
    source && errors.length > 0 ? applying.map(({ matcherFor }) => matcherFor(snippet, source, errors)) : [];
  return (error) => applying[matchers.findIndex((matches) => matches(error))];
}
