import { bindingsOfStatement, Lines, type SourceFile } from '@tsdoc-kit/rules';
import { type Import, importBehind, type Module, ParsedFile, unlessUnreadable } from '@tsdoc-kit/workspace';
import { type Listing, listingsIn } from './listings.js';
import { freeNamesIn, isLoneValue } from '../syntax/nodes.js';

/** Only in a module does `await` stand at the top, and a name stay its own. */
export const MAKES_MODULE = '\nexport {};\n';

/** What code has, and words seldom do. */
const SIGN_OF_CODE = /\w\(|[=;{]/;
const DECLARED_NAME = /\b(?:const|let|var|function|class|interface|type|enum) +([\p{ID_Continue}$]+)/gu;

/** A listing of code in a doc comment or on a page. */
export interface Example extends Listing {
  file: Module;
  fileLines: Lines;
  /** Its code as our own parser reads it, if that does. The compiler may be of another mind. */
  source: SourceFile | undefined;
  /** The names that it uses, and does not declare at its top. */
  freeNames: string[];
  /**
   * Those of them that an earlier listing of its comment or page declares, each with its import if it is one.
   */
  earlier: Map<string, Import | undefined>;
}

/** Parses some code of a file's example, or of what is made of one. */
export function tryParse(code: string, file: Module, ending = '.ts'): SourceFile | undefined {
  return unlessUnreadable(() => new ParsedFile(`example${ending}`, code + MAKES_MODULE, file.settings));
}

function declaredBy({ source, code }: Example): [string, Import | undefined][] {
  if (!source) return Array.from(code.matchAll(DECLARED_NAME), ([, name]) => [name, undefined]);
  const bindings = source.tree.program.body.flatMap(bindingsOfStatement);
  return bindings.map(([name, node]) => [name, importBehind(node)]);
}

/** Under `@example` may also stand a command, a sentence, or a sample of a value. */
function isCode({ language, code, source }: Example): boolean {
  return language !== 'unmarked' || (source ? !isLoneValue(source) : SIGN_OF_CODE.test(code));
}

function examplesAmong(listings: Listing[], file: Module, fileLines: Lines): Example[] {
  const declared = new Map<string, Import | undefined>();
  return listings.flatMap((listing) => {
    // JSX is often marked `ts`.
    const source = tryParse(listing.code, file, listing.ending) ?? tryParse(listing.code, file, '.tsx');
    const ending = source?.path.endsWith('.tsx') ? '.tsx' : listing.ending;
    const freeNames = source ? freeNamesIn(source) : [];
    const earlier = new Map(
      freeNames.filter((name) => declared.has(name)).map((name) => [name, declared.get(name)]),
    );
    const example = { ...listing, ending, file, fileLines, source, freeNames, earlier };
    for (const [name, imported] of declaredBy(example)) declared.set(name, imported);
    return isCode(example) ? example : [];
  });
}

/**
 * The examples of a source file or a page, in order.
 *
 * @throws `Unreadable`, if it may have some but cannot be read or parsed.
 */
export function examplesIn(file: Module): Example[] {
  const groups = listingsIn(file);
  if (groups.length === 0) return [];
  const fileLines = new Lines(file.text);
  return groups.flatMap((listings) => examplesAmong(listings, file, fileLines));
}
