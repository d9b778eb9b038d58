import { readPage } from '@tsdoc-kit/tsdoc/internal';
import { BaseDocument, type Passage } from './BaseDocument.js';

/** A file of Markdown or MDX. */
export class Page extends BaseDocument {
  readonly kind = 'page';

  override passagesMatching(pattern: RegExp): Passage[][] {
    const { text } = this.modules.files.read(this.path);
    if (!pattern.test(text)) return [];
    // In MDX a fence may follow a tag directly.
    return [
      [{ ...readPage(text, { htmlBlocks: !this.path.endsWith('x'), math: false }), isInComment: false }],
    ];
  }
}
