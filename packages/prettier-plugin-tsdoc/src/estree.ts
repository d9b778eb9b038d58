// What the plugin uses of Prettier's own printer for JavaScript and TypeScript.
import type { AstPath, Printer } from 'prettier';
import * as builtIn from 'prettier/plugins/estree';
import type { Options } from './options.js';

/** A comment as Prettier's parsers give it. `value` is the text between its two-character delimiters. */
export interface Comment {
  readonly value: string;
}

/** Prettier's own printer. */
export const estree = builtIn.printers.estree as Required<Printer>;

/** Every comment of the script that is being printed. */
export function commentsOf(options: Options): readonly Comment[] {
  return Reflect.get(options, Symbol.for('comments'));
}

/**
 * Whether the code is a file or a script of a Vue file, and not JSON, an attribute or a sample in Markdown.
 */
export function isScript({ root }: AstPath, { parentParser, __isInHtmlAttribute }: Options): boolean {
  const isProgram = root.type === 'Program' || root.type === 'File';
  return isProgram && (!parentParser || (parentParser === 'vue' && !__isInHtmlAttribute));
}

/** Whether the code is only a range of a file. */
export function isRange({ rangeEnd, parentParser }: Options): boolean {
  return rangeEnd === Infinity && !parentParser;
}
