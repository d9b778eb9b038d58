import { bindingsOfStatement, Lines } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import {
  type Document,
  type Import,
  importBehind,
  ParsedFile,
  type Place,
  placeAt,
  unlessUnreadable,
} from '@tsdoc-kit/workspace';
import { freeNamesIn, isLoneValue } from '../syntax/nodes.js';
import { type Listing, listingsIn } from './listings.js';

/** Only in a module does `await` stand at the top, and a name stay its own. */
export const MAKES_MODULE = '\nexport {};\n';

/** What code has, and words seldom do. */
const SIGN_OF_CODE = /\w\(|[=;{]/;
const DECLARED_NAME = /\b(?:const|let|var|function|class|interface|type|enum) +([\p{ID_Continue}$]+)/gu;

/** A listing of code in a doc comment or on a page. */
export interface Example extends Listing {
  document: Document;
  documentLines: Lines;
  /** The listings of its comment or page, among which it is. */
  series: Listing[];
  /** Its code as our own parser reads it, if that does. The compiler may be of another mind. */
  source: ParsedFile | undefined;
  /** The names that it uses, and does not declare at its top. */
  freeNames: string[];
  /**
   * Those of them that an earlier listing of its comment or page declares, each with its import if it is one.
   */
  earlier: Map<string, Import | undefined>;
}

/** Parses some code of a document's example, or of what is made of one. */
export function tryParse(code: string, document: Document, ending = '.ts'): ParsedFile | undefined {
  return unlessUnreadable(() => new ParsedFile(`example${ending}`, code + MAKES_MODULE, document.settings));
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

function examplesAmong(listings: Listing[], document: Document, documentLines: Lines): Example[] {
  const declared = new Map<string, Import | undefined>();
  return listings.flatMap((listing) => {
    // JSX is often marked `ts`.
    const source =
      tryParse(listing.code, document, listing.ending) ?? tryParse(listing.code, document, '.tsx');
    const ending = source?.path.endsWith('.tsx') ? '.tsx' : listing.ending;
    const freeNames = source ? freeNamesIn(source) : [];
    const earlier = new Map(
      freeNames.filter((name) => declared.has(name)).map((name) => [name, declared.get(name)]),
    );
    const example = {
      ...listing,
      ending,
      document,
      documentLines,
      series: listings,
      source,
      freeNames,
      earlier,
    };
    for (const [name, imported] of declaredBy(example)) declared.set(name, imported);
    return isCode(example) ? example : [];
  });
}

/**
 * The examples of a document, in order.
 *
 * @throws `Unreadable`, if it may have some but cannot be read or parsed.
 */
export function examplesIn(document: Document): Example[] {
  const groups = listingsIn(document);
  if (groups.length === 0) return [];
  const documentLines = new Lines(document.text);
  return groups.flatMap((listings) => examplesAmong(listings, document, documentLines));
}

/** Where a range of an example's code lies in its document. Without a range, it is the first line. */
export function placeIn({ code, documentLines, offsetInFile }: Example, range?: Range): Place {
  const start = Math.max(0, code.search(/\S/));
  const { pos, end } = range ?? { pos: start, end: `${code}\n`.indexOf('\n', start) };
  return placeAt(documentLines, { pos: offsetInFile(pos), end: offsetInFile(end) });
}
