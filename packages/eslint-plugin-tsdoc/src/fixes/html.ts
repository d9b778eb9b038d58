import { type DocHtmlStartTag, ExcerptKind } from '@tsdoc-kit/tsdoc';
import { type CommentText, excerptsOf, spanOf } from '../reading/CommentText.js';
import { isKnownHtml } from '../reading/htmlElements.js';
import { insert, type Repair, surround } from './edits.js';

/** Gives each attribute of an HTML tag a value in quotes. */
export function repairHtmlTag(text: CommentText, tag: DocHtmlStartTag): Repair | undefined {
  if (!isKnownHtml(tag)) return undefined;
  const edits = tag.htmlAttributes.flatMap((attribute) => {
    const [value] = excerptsOf(attribute, ExcerptKind.HtmlAttribute_Value);
    if (!value) return insert(spanOf(attribute).pos + attribute.name.length, '=""');
    return /^["']/.test(text.read(value)) ? [] : surround(value, '"');
  });
  return { covers: [spanOf(tag)], edits };
}
