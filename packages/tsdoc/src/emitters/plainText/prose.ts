import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import { type Emphasis, emphasisIn, textAround } from '../../markdown/emphasis.js';
import { decoded } from '../../markdown/entities.js';
import type { Span } from '../../markdown/spans.js';
import { labelOf, oneLine, shownCode, shownFor } from '../shownText.js';
import { htmlAsText } from './html.js';

const WORD_END = /[\w\])]$/;

/** Some spans without backticks, emphasis, addresses, escapes and tags. */
export function proseAsText(spans: readonly Span[], closedElements: ReadonlySet<string>): string {
  const written = spans.map((span) => span.written).join('');
  const characterAt = (offset: number): string => written.charAt(offset - spans[0].pos);
  // Only emphasis around whole words goes, so that `2*3*4` and `*.ts` stay, and so does a name like `__proto__`.
  const isMarkup = ({ opener, closer }: Emphasis): boolean =>
    /^[\s(["'*_~]?$/.test(characterAt(opener.pos - 1)) &&
    /^[\s)\]"'*_~.,:;!?-]?$/.test(characterAt(closer.end)) &&
    characterAt(opener.pos) + characterAt(opener.pos + 1) !== '__';
  const delimiters = emphasisIn(spans)
    .filter(isMarkup)
    .flatMap(({ opener, closer }) => [opener, closer])
    .sort((a, b) => a.pos - b.pos);

  /**
   * For each open link, whether it stays. After a word, as in `handlers[0](event)`, it is more likely code.
   */
  const staysWhole: boolean[] = [];
  function textOf(span: Span, index: number): string {
    switch (span.kind) {
      case 'text':
        return textAround(span, delimiters)
          .map((text) => decoded(text))
          .join('');
      case 'softBreak':
      case 'hardBreak':
        return '\n';
      case 'code':
        return shownCode(span.code);
      case 'html':
        return htmlAsText(oneLine(span.written), closedElements);
      case 'autolink':
        return span.written.slice(1, -1);
      case 'linkStart':
        staysWhole.push(WORD_END.test(characterAt(span.pos - 1)) || spans[index + 1].kind === 'linkEnd');
        return staysWhole.at(-1) ? span.written : '';
      case 'linkEnd':
        return staysWhole.pop() ? span.written : '';
      case 'tag':
        if (span.node.kind !== DocNodeKind.LinkTag) return shownCode(shownFor(span.node).text);
        return labelOf(span.node).trim() || oneLine(span.written);
      default:
        return span.written;
    }
  }
  return spans.map(textOf).join('');
}
