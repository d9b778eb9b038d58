import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type {
  AnyDocNode,
  DocBlock,
  DocComment,
  DocFencedCode,
  DocNode,
  DocParagraph,
  DocParamBlock,
} from '../../nodes/index.js';
import { collapseSpaces } from '../../transforms/collapseSpaces.js';
import { CommentWriter } from './CommentWriter.js';
import { backticksAround, inlineAsTsdoc } from './inline.js';

/**
 * A comment with its blocks in a fixed order and its spacing collapsed. API Extractor stores this form, so
 * its quirks are kept for compatibility.
 */
export function inStandardLayout(comment: DocNode, eol: string): string {
  const writer = new CommentWriter(eol);
  new StandardLayout(writer).writeNode(comment);
  return writer.finish();
}

/** The blocks whose text starts on the line of the tag, as it is spelt here. */
const HANGING_TAGS: ReadonlySet<string> = new Set(['@returns', '@defaultValue']);

// JSDoc's types and brackets are mistakes in the strict dialect, and are dropped. In the lenient one they stay.
function typeOf({ configuration, jsdocType }: DocBlock): string {
  return configuration.dialect === 'lenient' && jsdocType !== undefined ? ` {${jsdocType}}` : '';
}

function nameOf(block: DocParamBlock): string {
  if (block.configuration.dialect !== 'lenient' || !block.isOptional) return block.parameterName;
  return `[${block.parameterName}${block.defaultValue === undefined ? '' : `=${block.defaultValue}`}]`;
}

class StandardLayout {
  private readonly _writer: CommentWriter;
  /** Whether the next paragraph continues the line of its tag. */
  private _hangs = false;

  public constructor(writer: CommentWriter) {
    this._writer = writer;
  }

  public writeNode(docNode: DocNode): void {
    const writer = this._writer;
    const node = docNode as AnyDocNode;
    switch (node.kind) {
      case DocNodeKind.Comment:
        return this._writeComment(node);
      case DocNodeKind.ParamCollection:
        return this._writeAll(node.blocks);
      case DocNodeKind.Block:
        return this._writeBlock(
          node,
          typeOf(node) ? `${typeOf(node)} ` : HANGING_TAGS.has(node.blockTag.tagName) ? ' ' : '',
        );
      case DocNodeKind.ParamBlock:
        return this._writeBlock(node, `${typeOf(node)} ${nameOf(node)} - `);
      case DocNodeKind.Section:
        return this._writeAll(node.nodes);
      case DocNodeKind.Paragraph:
        return this._writeParagraph(node);
      case DocNodeKind.BlockTag:
        return writer.writeInLine(writer.isMidLine ? ` ${node.tagName}` : node.tagName);
      case DocNodeKind.FencedCode:
        return this._writeFence(node);
      default:
        return writer.write(inlineAsTsdoc(node));
    }
  }

  private _writeAll(nodes: ReadonlyArray<DocNode>): void {
    for (const node of nodes) this.writeNode(node);
  }

  private _writeComment(comment: DocComment): void {
    let isFirstModifier = true;
    for (const child of comment.getChildNodes()) {
      if (isFirstModifier && child.kind === DocNodeKind.BlockTag) {
        this._writer.skipLine();
        isFirstModifier = false;
      }
      this.writeNode(child);
    }
  }

  private _writeBlock(block: DocBlock, afterTag: string): void {
    this._writer.skipLine();
    this._writer.writeInLine(block.blockTag.tagName);
    this._writer.write(afterTag);
    this._hangs = afterTag !== '';
    this._writeAll(block.content.nodes);
  }

  private _writeFence({ configuration, language, code }: DocFencedCode): void {
    const writer = this._writer;
    const fence =
      configuration.dialect === 'lenient' && /^[ \t]*```/m.test(code) ? backticksAround(code, 3) : '```';
    writer.startLine();
    writer.write(fence + language);
    writer.breakLine();
    writer.write(code);
    writer.writeInLine(fence);
    writer.breakLine();
    writer.breakLine();
  }

  private _writeParagraph(paragraph: DocParagraph): void {
    const pieces = collapseSpaces(paragraph);
    if (pieces.length === 0) return;
    if (!this._hangs) this._writer.skipLine();
    this._hangs = false;
    for (const piece of pieces) {
      if (typeof piece !== 'string') this.writeNode(piece);
      else if (piece === '\n') this._writer.startLine();
      else this._writer.writeInLine(piece);
    }
    this._writer.breakLine();
  }
}
