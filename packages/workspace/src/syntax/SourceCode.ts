import type { TSESTree } from '@typescript-eslint/utils';
import { type ParseResult, visitorKeys } from 'oxc-parser';
import { Lines } from './Lines.js';
import { parse } from './parse.js';
import { Tokens } from './Tokens.js';
import { treeOf } from './tree.js';

/** A parsed file, with as much of ESLint's `SourceCode` as the rules use. Each part is made on first use. */
export class SourceCode extends Tokens {
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly visitorKeys = visitorKeys;
  /** What oxc-parser made, for a reader that needs no parents or ranges. */
  readonly parsed: ParseResult;
  parserServices: object = {};
  private knownLines: string[] | undefined;

  /** Parses a text, and throws `Unreadable` if that fails. */
  constructor(filePath: string, text: string) {
    const parsed = parse(filePath, text);
    super(parsed.comments, new Lines(text));
    this.text = text;
    this.parsed = parsed;
    this.ast = treeOf(parsed, this.lineTable);
  }

  get lineStartIndices(): number[] {
    return this.lineTable.starts;
  }

  get lines(): string[] {
    return (this.knownLines ??= this.lineTable.starts.map((_, index) => this.lineTable.textOf(index + 1)));
  }
}
