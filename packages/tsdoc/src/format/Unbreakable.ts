import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocComment, DocNode, DocSection } from '../nodes/index.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';

/** Elements whose line breaks show, and HTML comments. One that is not closed reaches to the end. */
const LITERAL_HTML =
  /<(pre|script|style|textarea)[\s>][^]*?(?:<\/\1>|(?=\n[\s*]{0,200}@)|$)|<!--[^]*?(?:-->|$)/gi;
/** Within a line: a JSDoc type or an object, the address of a Markdown link, and anything like an HTML tag. */
const BRACKETED = /\]\([^()\n]*\)|\]\(<[^<>\n]*>|<[a-z/!?][^<>\n]*>/gi;

/** The parts of a comment in which a line break would split a construct or change how one is read. */
export class Unbreakable {
  private readonly _flags: Uint8Array;
  /** Parts come in source order and may overlap. Skipping what is flagged already keeps the work linear. */
  private _flaggedUpTo = 0;

  public constructor(comment: string) {
    this._flags = new Uint8Array(comment.length);
    for (const pattern of [LITERAL_HTML, BRACKETED]) {
      for (const { 0: text, index } of comment.matchAll(pattern))
        this._flags.fill(1, index, index + text.length);
    }
    this._addBraces(comment);
  }

  /** Whether the character at an offset lies in such a part. */
  public has(offset: number): boolean {
    return this._flags[offset] === 1;
  }

  /** Adds all that is not prose in one reading of the comment. */
  public addConstructs(comment: DocComment): void {
    this._flaggedUpTo = 0;
    this._addSection(comment.summarySection);
    for (const block of comment.blocks) {
      this._add(block._from, block.content._from + 1);
      this._addSection(block.content);
    }
  }

  private _addSection(section: DocSection): void {
    for (const child of section.nodes as ReadonlyArray<AnyDocNode>) {
      const constructs = child.kind === DocNodeKind.Paragraph ? child._constructs : [child];
      for (const node of constructs) this._add(node._from, reachOf(node, section._source!));
    }
  }

  /** Adds each outermost pair of braces within a line: a JSDoc type, or an object. */
  private _addBraces(comment: string): void {
    const openers: number[] = [];
    const pairs: Array<[from: number, to: number]> = [];
    for (const { 0: character, index } of comment.matchAll(/[{}\n]/g)) {
      if (character === '{') openers.push(index);
      else if (character === '\n') openers.length = 0;
      else if (openers.length > 0) {
        const from = openers.pop()!;
        while (pairs.length > 0 && pairs.at(-1)![0] > from) pairs.pop();
        pairs.push([from, index]);
      }
    }
    for (const [from, to] of pairs) this._add(from, to);
  }

  private _add(from: number, to: number): void {
    this._flags.fill(1, Math.max(from, this._flaggedUpTo), to);
    this._flaggedUpTo = Math.max(this._flaggedUpTo, to);
  }
}

/** How far the text that decides the reading of a node goes. */
function reachOf(docNode: DocNode, source: CommentSource): number {
  const node = docNode as AnyDocNode;
  const lineEnd = (): number => source.lineBounds[source.lineAt(node._to) + 1] ?? node._to;
  switch (node.kind) {
    case DocNodeKind.ErrorText:
      // Loose backticks open a fence once their line is short enough.
      if (source.buffer.startsWith('```', node._from)) return lineEnd();
      return Math.max(node._to, node.errorLocation.getContainingTextRange().end);
    case DocNodeKind.InheritDocTag:
      // Without braces, the last word of the line is the reference.
      return source.buffer[node._from] === '@' ? lineEnd() : node._to;
    case DocNodeKind.BlockTag:
      // It may be a custom tag that starts a block, so the next word stays with it.
      return node._to + 1;
    default:
      return node._to;
  }
}
