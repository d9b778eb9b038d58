import type { MarkdownEmitterOptions } from '../MarkdownEmitter.js';
import { BlockReader, type Leaf } from './BlockReader.js';
import { type Definition, splitOffDefinitions, startsLikeDefinition } from './definitions.js';
import type { Draft } from './Draft.js';
import { escapeLineStart, fencedCode } from './escaping.js';
import { inlineMarkdown } from './InlineWriter.js';
import { type Passage, withMarkers } from './markers.js';

/**
 * Writes the blocks of a draft in the spelling that renderers agree on: every line has the markers of all its
 * containers, code has fences, and prose cannot be taken for anything else. That is what makes it safe to leave
 * code unescaped.
 */
export class BlockWriter {
  private readonly _draft: Draft;
  private readonly _options: MarkdownEmitterOptions;

  public constructor(draft: Draft, options: MarkdownEmitterOptions) {
    this._draft = draft;
    this._options = options;
  }

  /** The Markdown for some lines of the draft. */
  public write(draftLines: ReadonlyArray<string>): Passage {
    const blocks = new BlockReader(this._draft, this._options.html === 'keep').read(draftLines);
    return withMarkers(blocks, (leaf, previousLine) => this._linesOf(leaf, previousLine));
  }

  /** The Markdown for a stretch of the draft that is prose whatever it looks like. */
  public prose(text: string): string[] {
    const markdown = this._inline(text);
    const guarded = startsLikeDefinition(markdown) ? `\\${markdown}` : markdown;
    return guarded.split('\n').map(escapeLineStart);
  }

  /** A heading, whose text is a stretch of the draft. */
  public heading(level: number, text: string): string {
    const markdown = this._inline(text);
    return `${'#'.repeat(level)} ${markdown}${markdown.endsWith('#') ? ' #' : ''}`.trimEnd();
  }

  private _linesOf(leaf: Leaf, previousLine: string | undefined): ReadonlyArray<string> {
    switch (leaf.kind) {
      case 'blank':
        return [''];
      case 'rule':
        // Hyphens directly under a line may be read as its underline.
        return [previousLine === '' ? leaf.text : '___'];
      case 'heading':
        return [this.heading(leaf.level, leaf.text)];
      case 'paragraph':
        return this._paragraph(leaf.lines.join('\n'));
      case 'table': {
        const [head, ...body] = leaf.rows.map((cells) => cells.map((cell) => this._inline(cell)));
        return [head.map(escapeLineStart), leaf.alignments, ...body].map(tableRow);
      }
      case 'code':
        return fencedCode(leaf.fence || '```', leaf.info, leaf.lines);
      case 'html':
        return leaf.lines;
    }
  }

  private _paragraph(text: string): string[] {
    const [definitions, prose] = splitOffDefinitions(this._draft, text);
    const lines = prose ? this.prose(prose) : [];
    // Under a definition, these would start its title.
    if (prose && definitions.length > 0) lines[0] = lines[0].replace(/^["'(]/, '\\$&');
    return [...definitions.map((definition) => this._definition(definition)), ...lines];
  }

  /** An atom can bring a bracket into the label, which is then none. */
  private _definition({ label, target }: Definition): string {
    const name = this._inline(label);
    return /[[\]]/.test(name.replace(/\\./g, '')) ? `\\[${name}]: ${target}` : `[${name}]: ${target}`;
  }

  private _inline(text: string): string {
    return inlineMarkdown(text, this._draft, this._options);
  }
}

function tableRow(cells: ReadonlyArray<string>): string {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}
