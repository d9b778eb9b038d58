import type { Range } from '../text/ranges.js';
import type { Container } from './Line.js';
import type { Target } from './links.js';

/** What a leaf has besides its place. */
export type LeafContent =
  | { readonly kind: 'blank' | 'rule' | 'paragraph' }
  | { readonly kind: 'heading'; readonly level: number }
  | { readonly kind: 'definition'; readonly label: string; readonly target: Target }
  | { readonly kind: 'table'; readonly alignments: string[]; readonly rows: Range[][] }
  | { readonly kind: 'html' | 'math'; readonly content: string[] }
  | {
      readonly kind: 'code';
      /** Bare code has no mark at all, and a value is bare code that stands in a line of prose. */
      readonly form: 'fenced' | 'indented' | 'bare' | 'value';
      /** The opening delimiter, and the language and whatever else follows it. */
      readonly fence: string;
      readonly info: string;
      /**
       * Set for a fence of the parser's that a Markdown renderer would not open or close where the parser
       * does.
       */
      isMisplaced?: boolean;
      readonly content: string[];
    };

/** A block that holds no other block. A blank line is one too, since it makes a list loose. */
export type Leaf = LeafContent & {
  /** The blocks that it is in, outermost first. */
  readonly containers: readonly Container[];
  /** Its lines, without the margins of those. A heading's are without its marks. */
  readonly lines: Range[];
};

/** A leaf from the start of its first line to the end of its last. */
export function extentOf({ lines }: Leaf): Range {
  return { pos: lines[0].pos, end: lines[lines.length - 1].end };
}

/** The lines of each stretch of prose in a leaf: a paragraph, a heading or the cells of a table. */
export function proseOf(leaf: Leaf): Range[][] {
  if (leaf.kind === 'table') return leaf.rows.flatMap((cells) => cells.map((cell) => [cell]));
  return leaf.kind === 'paragraph' || leaf.kind === 'heading' ? [leaf.lines] : [];
}
