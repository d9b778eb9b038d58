// From the workspace's offsets to the protocol's positions. The protocol ends no line at U+2028, as ESLint does.
import type { Edit } from '@tsdoc-kit/rules';
import type { Range as Span } from '@tsdoc-kit/tsdoc/internal';
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** No position lies within a line end or a character. */
const INSEPARABLE = /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/;

/** A text as an editor has it. */
export class Positions {
  /** Without the byte-order mark that some editors send, as the workspace takes it. */
  readonly text: string;
  private readonly document: TextDocument;
  private readonly start: number;

  constructor(whole: string) {
    this.document = TextDocument.create('', '', 0, whole);
    this.start = Number(whole.startsWith('\ufeff'));
    this.text = whole.slice(this.start);
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.document.offsetAt(position) - this.start);
  }

  rangeOf({ pos, end }: Span): Range {
    const { document, start } = this;
    return { start: document.positionAt(start + pos), end: document.positionAt(start + end) };
  }

  editOf({ pos, end, text }: Edit): TextEdit {
    const from = pos - Number(this.splitsAt(pos));
    const to = end + Number(this.splitsAt(end));
    const newText = this.text.slice(from, pos) + text + this.text.slice(end, to);
    return { range: this.rangeOf({ pos: from, end: to }), newText };
  }

  private splitsAt(offset: number): boolean {
    return offset > 0 && INSEPARABLE.test(this.text.slice(offset - 1, offset + 1));
  }
}
