import type { DocBlockTag, DocInlineTagBase } from '../nodes/index.js';

/** The name, in capitals, of the tag that a tag is read as: `@RETURNS` for a lenient `@return`. */
export function meaningOf(tag: DocBlockTag | DocInlineTagBase): string {
  return (tag.configuration.tryResolveTag(tag.tagName) ?? tag).tagNameWithUpperCase;
}
