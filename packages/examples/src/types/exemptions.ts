// Tells the mistakes in an example from the errors that only come of its being an example. Where a code is too
// coarse, the types that the message names decide; `tsc` writes English unless a flag says otherwise.
import { linesOf, memoize, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import * as codes from '../compiler/codes.js';
import { assignedMembersIn, isInert, runsOn, statementAt, subclassesIn } from '../syntax/nodes.js';
import { isUnexported } from '../scope/ownPaths.js';
import { ELLIPSIS, isCalledError, isStatementCalledError, twoslashTestOf } from '../syntax/remarks.js';
import type { Snippet } from '../compiler/Snippet.js';

/** An error of the compiler's, at an offset into the code of an example. */
export interface Finding {
  code: number;
  message: string;
  offset: number;
  /** The word or string that starts there. */
  token: string;
}

/** Says of each of an example's errors whether it explains it. */
type Excuse = (finding: Finding) => boolean;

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

function liberties({ example }: Snippet): Excuse {
  const { file } = example;
  const queriesPage = example.code.includes('document.');
  return ({ code, message, token }) =>
    codes.LIBERTIES.has(code) ||
    OF_HOST.test(message) ||
    // Without a tsconfig, nothing tells which kind is meant.
    (codes.OTHER_DECORATORS.has(code) && !file.modules.resolver.tsconfigs.of(file.path)) ||
    // The name of a class is often the alias of its whole package too.
    (code === codes.TYPE_AS_NAMESPACE && example.freeNames.includes(token)) ||
    // The example stands within a method.
    (code === codes.POSSIBLY_UNDEFINED && token === 'this') ||
    // It knows that its page has the element.
    (queriesPage && (codes.POSSIBLY_NULL.has(code) || message.includes("Element | null'")));
}

/** A placeholder, and whatever may come of the `any` that it gives. */
function placeholders({ example, hasStandIns }: Snippet, source: SourceFile, findings: Finding[]): Excuse {
  const isPlaceholder = ({ code, token }: Finding): boolean =>
    codes.PLACEHOLDERS.has(code) &&
    !(code === codes.MISSING_MODULE && isUnexported(token.slice(1, -1), example.file));
  if (!hasStandIns && !findings.some(isPlaceholder)) return () => false;

  // A class that extends a placeholder inherits no member and no constructor.
  const subclasses = new Set(subclassesIn(source));
  const isAboutSubclass = ({ message }: Finding): boolean =>
    subclasses.size > 0 && (message.startsWith('Expected 0 arguments') || mentions(message, subclasses));
  return (finding) =>
    isPlaceholder(finding) ||
    finding.code === codes.NO_EXPECTED_ERROR ||
    INFERRED_FROM_ANY.test(finding.message) ||
    isAboutSubclass(finding);
}

/** What is missing from a statement in which a comment with an ellipsis stands for the rest. */
function omissions(source: SourceFile): Excuse {
  const ellipses = source.comments.filter(({ value }) => ELLIPSIS.test(value));
  const shortened = new Set<unknown>(ellipses.flatMap(({ pos }) => statementAt(source, pos) ?? []));
  return ({ message, offset }) => LACKS_SOMETHING.test(message) && shortened.has(statementAt(source, offset));
}

/** A name that is declared again, and each use of it, which the compiler takes for one of the first. */
function alternatives(source: SourceFile, findings: Finding[]): Excuse {
  const lines = linesOf(source);
  const lineOf = ({ offset }: Finding): number => lines.lineAt(offset);
  const redeclarations = findings.filter(({ code }) => codes.REDECLARATIONS.has(code));
  const names = new Set(redeclarations.map(({ token }) => token));
  const declaringLines = new Set(redeclarations.map(lineOf));
  const usesName = (line: number): boolean =>
    names.size > 0 && !declaringLines.has(line) && mentions(lines.textOf(line), names);
  return (finding) => codes.REDECLARATIONS.has(finding.code) || usesName(lineOf(finding));
}

/** An example that is not marked as TypeScript may be JavaScript, which adds a property by assigning it. */
function javaScript({ example }: Snippet, source: SourceFile): Excuse {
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
function announced(source: SourceFile): Excuse {
  const lines = linesOf(source);
  const isExpected = twoslashTestOf(source);
  return ({ code, offset }) => {
    if (isExpected(code) || isCalledError(source, lines.lineAt(offset))) return true;
    const statement = statementAt(source, offset);
    return !!statement && isStatementCalledError(source, statement);
  };
}

/** Lines without semicolons that are meant one by one, and that the language reads as one statement. */
function runOnLines(source: SourceFile): Excuse {
  const test = memoize(
    (statement: TSESTree.Node) => statement.type === 'ExpressionStatement' && runsOn(source, statement),
  );
  return ({ offset }) => {
    const statement = statementAt(source, offset);
    return !!statement && test(statement);
  };
}

/** A type that is shown as a statement, as in `Grams<1> //=> 1`. */
function loneTypes(source: SourceFile): Excuse {
  return ({ code, offset }) => {
    const statement = codes.TYPES_AS_VALUES.has(code) ? statementAt(source, offset) : undefined;
    return statement?.type === 'ExpressionStatement' && isInert(source, statement);
  };
}

/**
 * Whether an error only asks for a check that a value is there, or is the right member of a union. The
 * compiler then goes on to name the one member that does not fit.
 */
export function wantsNarrowing({ code, message }: Finding): boolean {
  const [first, second = ''] = message.split('\n');
  const [whole, member] = [first, second].map((line) => /[Tt]ype '(.*?)'(?: is|\.$| but)/.exec(line)?.[1]);
  const namesMember = /^(?:Type '|Property '.*' (?:does not exist on|is missing in) type)/.test(second);
  const isComposite = /^[{[]|=>|\[\]$|^(?:Promise|Array|Set|Map)</.test(whole ?? '');
  return (
    codes.POSSIBLY_MISSING.has(code) ||
    (namesMember && !isComposite && member !== undefined && member !== whole)
  );
}

/** Those of an example's errors that nothing excuses. */
export function sureMistakesAmong(findings: Finding[], snippet: Snippet, source: SourceFile): Finding[] {
  const excuses = [
    liberties(snippet),
    placeholders(snippet, source, findings),
    omissions(source),
    javaScript(snippet, source),
    announced(source),
    loneTypes(source),
    runOnLines(source),
    alternatives(source, findings),
  ];
  return findings.filter((finding) => !excuses.some((explains) => explains(finding)));
}
