import type { Span } from '../comments/findComments.js';
import type { SourceComment } from '../comments/SourceFile.js';

/** One way of looking at the comment under the cursor. */
export interface View {
  /** What the view's panel holds. It scrolls by itself. */
  readonly element: HTMLElement;
  /** Shows a comment. This is called again for the same comment when the selection moves. */
  show(comment: SourceComment, selection: Span): void;
  /** All of the view as text, for the clipboard. */
  textOf(comment: SourceComment): string;
}
