import type { DocComment, DocDeclarationReference, DocNode } from '../nodes/index.js';
import { BlockWriter } from './markdown/BlockWriter.js';
import { Draft } from './markdown/Draft.js';
import { chapterAsMarkdown } from './markdown/page.js';
import { outlineOf } from './outline.js';
import { isPieceOfLine } from './shownText.js';

/** Options for {@link MarkdownEmitter}. */
export interface MarkdownEmitterOptions {
  /** The address of a declaration. A link to one without an address shows as code. */
  resolveLink?: (reference: DocDeclarationReference) => string | undefined;
  /** `'escape'`, the default, shows HTML as text. `'keep'` passes it on unchecked, scripts included. */
  html?: 'escape' | 'keep';
}

/** Writes a tree as CommonMark, in which the author's own Markdown renders as it would on its own. */
export class MarkdownEmitter {
  private readonly _options: MarkdownEmitterOptions;

  public constructor({ resolveLink, html = 'escape' }: MarkdownEmitterOptions = {}) {
    if (html !== 'escape' && html !== 'keep') {
      throw new Error(`"${String(html)}" is not a value for "html"; write "escape" or "keep".`);
    }
    this._options = { resolveLink, html };
  }

  /** A whole comment: its summary, then its blocks under headings. Private remarks never appear. */
  public renderDocComment(docComment: DocComment): string {
    return this.renderDocNode(docComment);
  }

  /** Any node. A block comes with its heading, and its `content` without. */
  public renderDocNode(docNode: DocNode): string {
    const { opening, chapters } = outlineOf(docNode);
    const parts = chapters.map((chapter) => chapterAsMarkdown(chapter, this._options));
    return [opening && this._renderText(opening), ...parts].filter(Boolean).join('\n\n');
  }

  private _renderText(node: DocNode): string {
    const draft = new Draft(node);
    const writer = new BlockWriter(draft, this._options);
    if (isPieceOfLine(node)) return draft.lines.map((line) => piece(line, writer)).join('\n');
    return writer.write(draft.lines).lines.join('\n');
  }
}

function piece(line: string, writer: BlockWriter): string {
  const words = line.trim();
  return line.replace(words, () => writer.prose(words).join(''));
}
