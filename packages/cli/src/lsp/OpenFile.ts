import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isCode } from '@tsdoc-kit/workspace';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Positions } from './Positions.js';

/** By the names that editors have for the languages. */
const ENDINGS = new Map(
  Object.entries({
    typescript: '.ts',
    typescriptreact: '.tsx',
    tsx: '.tsx',
    javascript: '.js',
    javascriptreact: '.jsx',
    jsx: '.jsx',
    vue: '.vue',
    svelte: '.svelte',
  }),
);

/** The path of an address, if it is on a disk. */
export function pathOf(uri: string): string | undefined {
  try {
    return path.resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** A document that the editor has open. */
export class OpenFile {
  readonly document: TextDocument;
  /** The path under which the workspace knows it. */
  readonly path: string;
  /** Whether that is made up, since it has none or one that does not tell its language. */
  readonly isUntitled: boolean;
  /** Its present text. */
  positions: Positions;

  /** An untitled one is taken to lie in `folder`, where it is hidden from the other files. */
  constructor(document: TextDocument, folder: string) {
    const own = pathOf(document.uri);
    const ending = ENDINGS.get(document.languageId);
    this.document = document;
    this.positions = new Positions(document.getText());
    this.isUntitled = own === undefined || (!isCode(own) && ending !== undefined);
    this.path = this.isUntitled
      ? path.join(folder, '.untitled', encodeURIComponent(document.uri) + (ending ?? '.txt'))
      : own!;
  }
}
