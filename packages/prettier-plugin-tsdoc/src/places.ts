// Prettier settles indentation only when it turns a document into text. So a copy of the document is printed
// first, with a mark for each comment. The copy also keeps the original whole, since the first releases of
// Prettier 3 use up a `fill` as they print it.
import type { Doc } from 'prettier';
import { builders, printer, utils } from 'prettier/doc';
import type { Options } from './options.js';

/** Where a comment that starts its line ends up. */
export interface Place {
  readonly indent: string;
  readonly endsLine: boolean;
}

/** A comment in a document. Its contents can be replaced until that is printed. */
export interface Slot extends builders.Label {
  label: { readonly standIn: Doc };
}

// A mark is a number in binary, written in control characters because Prettier gives them no width.
const [ZERO, ONE] = ['\x01', '\x02'];
const MARKED_COMMENT = new RegExp(`^([ \\t]*)([${ZERO}${ONE}]+)/\\*[^]*?\\*/(\\n?)`, 'gm');
/** Only the first and the last line of a comment bear on the code around it. */
const SEVERAL_LINES = ['/**', builders.hardline, ' */'];

function markOf(number: number): string {
  return number.toString(2).replaceAll('0', ZERO).replaceAll('1', ONE);
}

function numberOf(mark: string): number {
  return parseInt(mark.replaceAll(ZERO, '0').replaceAll(ONE, '1'), 2);
}

/** The slot for the comment with a number. `contents` is a string if the comment has one line. */
export function slotOf(number: number, contents: Doc): Slot {
  const standIn = [markOf(number), typeof contents === 'string' ? contents : SEVERAL_LINES];
  return builders.label({ standIn }, contents) as Slot;
}

/** The indentation of the statements of a script. */
export function topIndentOf({ parentParser, vueIndentScriptAndStyle, useTabs, tabWidth }: Options): string {
  if (parentParser !== 'vue' || !vueIndentScriptAndStyle) return '';
  return useTabs ? '\t' : ' '.repeat(tabWidth);
}

/** The place of each slot of a script that starts a line, by its number. */
export function placesIn(script: Doc, options: Options): Map<number, Place> {
  const { printWidth, tabWidth, useTabs } = options;
  const copy = utils.mapDoc(script, (doc) => (doc as Partial<Slot>).label?.standIn ?? doc);
  const lines = [builders.hardline, copy, builders.hardline];
  const doc = topIndentOf(options) ? builders.indent(lines) : lines;
  const { formatted } = printer.printDocToString(doc, { printWidth, tabWidth, useTabs });
  return new Map(
    Array.from(formatted.matchAll(MARKED_COMMENT), ([, indent, mark, lineEnd]) => [
      numberOf(mark),
      { indent, endsLine: lineEnd !== '' },
    ]),
  );
}
