// Prose is escaped and code is not, and only Markdown's block structure tells which of them a line is.
import { splitOffDefinitions } from './definitions.js';
import { type Draft, LINE_END } from './Draft.js';
import { CODE_INDENT, type Container, Line, MOST_DEPTH } from './Line.js';
import { closesFence, HEADING, OPENING_FENCE, RULE, UNDERLINE } from './linePatterns.js';

/** The content of a block. Prose still has its placeholders. */
export type Leaf =
  | { readonly kind: 'blank' }
  | { readonly kind: 'rule'; readonly text: string }
  | { readonly kind: 'heading'; readonly level: number; readonly text: string }
  | { readonly kind: 'paragraph'; readonly lines: string[] }
  | { readonly kind: 'table'; readonly alignments: string[]; readonly rows: string[][] }
  | { readonly kind: 'html'; readonly lines: string[] }
  | Code;

/** A block of code, which is an indented one if it has no `fence`. */
interface Code {
  readonly kind: 'code';
  readonly fence: string;
  readonly info: string;
  readonly indent: number;
  readonly lines: string[];
}

/** A leaf, and the quotations and list items that it is in, outermost first. */
export interface Block {
  readonly containers: ReadonlyArray<Container>;
  readonly leaf: Leaf;
}

const ALIGNMENT = /^:?-+:?$/;
/** The HTML in which blank lines and indentation are content. */
const RAW_HTML_START = /^<(?:!--|(?:pre|script|style|textarea)(?:[\s>]|$))/i;
const RAW_HTML_END = /-->|<\/(?:pre|script|style|textarea)>/i;

/** Divides lines of a draft into the blocks of CommonMark, and GitHub's tables. */
export class BlockReader {
  private readonly _draft: Draft;
  private readonly _keepsHtml: boolean;
  private readonly _blocks: Block[] = [];
  private _containers: ReadonlyArray<Container> = [];
  /** The leaf that the next line may continue. */
  private _open: Leaf | undefined = undefined;

  public constructor(draft: Draft, keepsHtml: boolean) {
    this._draft = draft;
    this._keepsHtml = keepsHtml;
  }

  public read(lines: ReadonlyArray<string>): Block[] {
    const end = lines.findLastIndex((text) => text.trim() !== '') + 1;
    for (const text of lines.slice(0, end)) this._readLine(new Line(text));
    return this._blocks;
  }

  /** `line = continued-container* opened-container* leaf` */
  private _readLine(line: Line): void {
    const firstClosed = this._containers.findIndex((container) => !line.continues(container));
    const staysInside = firstClosed < 0;
    if (staysInside && this._continueLeaf(line)) return;

    let containers = staysInside ? this._containers : this._containers.slice(0, firstClosed);
    while (containers.length < MOST_DEPTH) {
      const container = line.opens(staysInside && this._open?.kind === 'paragraph');
      if (!container) break;
      containers = [...containers, container];
      this._open = undefined;
    }
    // Only a paragraph goes on lazily, in a line that lacks the markers of its containers.
    if (!staysInside && this._open?.kind !== 'paragraph') this._open = undefined;

    const [words, fence] = this._draft.splitOffFence(line.words);
    if (words || !fence) this._readLeaf(line, words, containers);
    else this._containers = containers;
    if (fence) {
      const lines = fence.code.split(LINE_END);
      if (lines.at(-1) === '') lines.pop();
      this._add({ kind: 'code', fence: '```', info: fence.language, indent: 0, lines });
      this._open = undefined;
    }
  }

  private _readLeaf(line: Line, words: string, containers: ReadonlyArray<Container>): void {
    const open = this._open;
    const isIndented = line.indent >= CODE_INDENT;
    const leaf = isIndented ? undefined : this._leafStartedBy(words, line.indent);
    if (!leaf && open?.kind === 'paragraph') return void open.lines.push(words);
    if (!leaf && open?.kind === 'table' && !isIndented) return void open.rows.push(cellsOf(words));

    this._containers = containers;
    if (isIndented) {
      this._add({ kind: 'code', fence: '', info: '', indent: CODE_INDENT, lines: [] });
      line.rest = this._draft.splitOffFence(line.rest)[0];
    } else {
      this._add(leaf ?? { kind: 'paragraph', lines: [words] });
    }
    if (isIndented || leaf?.kind === 'html') this._continueLeaf(line);
  }

  private _leafStartedBy(words: string, indent: number): Leaf | undefined {
    if (words === '') return { kind: 'blank' };
    if (RULE.test(words)) return { kind: 'rule', text: words };
    const [hashes] = HEADING.exec(words) ?? [];
    if (hashes) {
      const text = words.slice(hashes.length).replace(/[ \t]#+$/, '');
      return { kind: 'heading', level: hashes.length, text: text.trim() };
    }
    const [fence] = OPENING_FENCE.exec(words) ?? [];
    if (fence) {
      const info = this._draft.asWritten(words.slice(fence.length));
      return { kind: 'code', fence, info, indent, lines: [] };
    }
    const isHtml = this._keepsHtml && RAW_HTML_START.test(this._draft.asWritten(words));
    return isHtml ? { kind: 'html', lines: [] } : undefined;
  }

  /** Gives a line to the open leaf, if that has first claim on it. */
  private _continueLeaf(line: Line): boolean {
    const open = this._open;
    if (open?.kind === 'code') return this._continueCode(open, line);
    if (open?.kind === 'paragraph')
      return line.indent < CODE_INDENT && this._underline(open.lines, line.words);
    if (open?.kind !== 'html') return false;
    this._addVerbatim(open.lines, line);
    if (RAW_HTML_END.test(open.lines[open.lines.length - 1])) this._open = undefined;
    return true;
  }

  private _continueCode(code: Code, line: Line): boolean {
    const { words, indent } = line;
    if (code.fence) {
      if (indent < CODE_INDENT && closesFence(words, code.fence)) {
        this._open = undefined;
        return true;
      }
    } else if (words === '') {
      // Whether this line is code shows only if more code follows.
      this._blocks.push({ containers: this._containers, leaf: { kind: 'blank' } });
      return true;
    } else if (indent < CODE_INDENT) {
      return false;
    }
    for (; this._blocks.at(-1)?.leaf !== code; this._blocks.pop()) code.lines.push('');
    line.takeIndent(code.indent);
    this._addVerbatim(code.lines, line);
    return true;
  }

  /** The later lines of an atom still have the markers and the indentation that its first line has lost. */
  private _addVerbatim(lines: string[], { rest, column }: Line): void {
    const [first, ...others] = this._draft.asWritten(rest).split(LINE_END);
    const margin = this._containers.some(({ marker }) => marker === '>') ? /[^ \t>]|$/ : /[^ \t]|$/;
    lines.push(first);
    for (const text of others) lines.push(text.slice(Math.min(column, text.search(margin))));
  }

  /** A line under a paragraph may make its last line the head of a table, or all of its prose a heading. */
  private _underline(lines: string[], words: string): boolean {
    let leaf = tableFor(lines[lines.length - 1], words);
    let taken = 1;
    if (!leaf && UNDERLINE.test(words)) {
      const [, prose] = splitOffDefinitions(this._draft, lines.join('\n'));
      if (prose)
        leaf = { kind: 'heading', level: words[0] === '=' ? 1 : 2, text: prose.replaceAll('\n', ' ') };
      taken = prose.split('\n').length;
    }
    if (!leaf) return false;
    lines.length -= taken;
    if (lines.length === 0) this._blocks.pop();
    this._add(leaf);
    return true;
  }

  private _add(leaf: Leaf): void {
    this._blocks.push({ containers: this._containers, leaf });
    this._open = leaf;
  }
}

function tableFor(head: string, underline: string): Leaf | undefined {
  if (!/^(?!-[ \t])[-:| \t]{2,}$/.test(underline) || !head.includes('|')) return undefined;
  const [titles, alignments] = [cellsOf(head), cellsOf(underline)];
  const fits = titles.length === alignments.length && alignments.every((cell) => ALIGNMENT.test(cell));
  return fits && titles.length > 0 ? { kind: 'table', alignments, rows: [titles] } : undefined;
}

/** A pipe ends a cell even within backticks, unless a backslash stands before it. */
function cellsOf(row: string): string[] {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.replaceAll('\\|', '|').trim());
}
