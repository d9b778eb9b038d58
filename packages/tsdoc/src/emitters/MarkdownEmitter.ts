import { Reading } from '../markdown/Reading.js';
import type { DocComment, DocDeclarationReference, DocNode } from '../nodes/index.js';
import { BlockWriter } from './markdown/BlockWriter.js';
import { Labels } from './markdown/Labels.js';
import { pageAsMarkdown } from './markdown/page.js';
import { outlineOf } from './outline.js';
import { isPieceOfLine } from './shownText.js';

/** Options for {@link MarkdownEmitter}. */
export interface MarkdownEmitterOptions {
  /** The address of a declaration. A link to one without an address shows as code. */
  resolveLink?: (reference: DocDeclarationReference) => string | undefined;
  /** `'escape'`, the default, shows HTML as text. `'keep'` passes it on unchecked, scripts included. */
  html?: 'escape' | 'keep';
  /**
   * `'escape'`, the default, treats `$` maths as prose. `'keep'` passes it on, for a site that renders it.
   */
  math?: 'escape' | 'keep';
}

/** Writes a tree as CommonMark, in which the author's own Markdown renders as it would on its own. */
export class MarkdownEmitter {
  private readonly _options: MarkdownEmitterOptions;

  public constructor({ resolveLink, html = 'escape', math = 'escape' }: MarkdownEmitterOptions = {}) {
    for (const [name, value] of Object.entries({ html, math })) {
      if (value !== 'escape' && value !== 'keep')
        throw new Error(`"${String(value)}" is not a value for "${name}"; write "escape" or "keep".`);
    }
    this._options = { resolveLink, html, math };
  }

  /** A whole comment: its summary, then its blocks under headings. Private remarks never appear. */
  public renderDocComment(docComment: DocComment): string {
    return this.renderDocNode(docComment);
  }

  /** Any node. A block comes with its heading, and its `content` without. */
  public renderDocNode(docNode: DocNode): string {
    const options = this._options;
    const syntax = { htmlBlocks: options.html === 'keep', math: options.math === 'keep' };
    if (!isPieceOfLine(docNode)) return pageAsMarkdown(outlineOf(docNode, syntax), options);

    const reading = new Reading(docNode, syntax);
    const { written } = reading.text;
    const words = written.trim();
    if (!words) return written;
    const pos = written.indexOf(words);
    const lines = new BlockWriter(reading, options, new Labels()).prose([{ pos, end: pos + words.length }]);
    return written.replace(words, () => lines.join('\n'));
  }
}
