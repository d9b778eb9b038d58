import { type DocHtmlStartTag, DocNodeKind } from '@tsdoc-kit/tsdoc';
import { commentsOf, locationOf, type SourceComment, type Span } from '../comments.js';
import { type Edit, surround, toFix } from '../fixes/edits.js';
import { escapes } from '../fixes/prose.js';
import { CommentText, indexAfter, overlaps, spanOf } from '../reading/CommentText.js';
import { isKnownHtml, isMentioned, isTypeArgument, needsEndTag } from '../reading/htmlElements.js';
import { type Passage, passagesOf } from '../reading/passages.js';
import { wordsOf } from '../reading/words.js';
import { defineRule } from '../rule.js';

const CODE_OR_TAG = /```[^]*?(?:```|$)|`[^`\n]*`|(<[A-Za-z])/g;

/** Most angle brackets in comments are within code, and the tree need not be read for those. */
function mayHoldHtml({ token: { value }, parsed }: SourceComment): boolean {
  if (!value.includes('<')) return false;
  if (parsed.log.messages.length > 0 || value.includes('\\`')) return /<[A-Za-z]/.test(value);
  for (const match of value.matchAll(CODE_OR_TAG)) if (match[1]) return true;
  return false;
}

function isAccidental(text: CommentText, tag: DocHtmlStartTag, closed: ReadonlySet<string>): boolean {
  const { name } = tag;
  if (tag.selfClosingTag || closed.has(name.toLowerCase()) || text.configuration.isHtmlElementSupported(name))
    return false;
  return !isKnownHtml(tag) || isTypeArgument(tag) || isMentioned(tag) || needsEndTag(tag);
}

/** The words of a passage that hold accidental HTML, each with the edits that make it visible. */
function* findWords(
  text: CommentText,
  { nodes, prose }: Passage,
  closed: ReadonlySet<string>,
): Generator<[Span, Span, Edit[]]> {
  const tags = nodes
    .filter((node) => node.kind === DocNodeKind.HtmlStartTag && isAccidental(text, node, closed))
    .map(spanOf);
  for (const line of prose.filter((span) => overlaps(tags, span))) {
    let reportedEnd = 0;
    for (const word of wordsOf(text.source, line)) {
      const tag = tags[indexAfter(tags, word.pos)];
      if (!(tag?.pos < word.end) || tag.pos < reportedEnd) continue;
      reportedEnd = Math.max(word.end, tag.end);
      const isWhole = word.isQuotable && tag.pos >= word.core.pos && tag.end <= word.core.end;
      const touchesCode = text.source[tag.pos - 1] === '`' || text.source[tag.end] === '`';
      const isAlone =
        !touchesCode &&
        tag.end <= line.end &&
        text.source[tag.pos - 1] !== '\\' &&
        !text.read(word).includes('](');
      const span = isWhole ? word.core : tag;
      yield [span, tag, isWhole || isAlone ? surround(span, '`') : escapes(text, tag)];
    }
  }
}

/** Reports type arguments and placeholders that a Markdown renderer takes for HTML, and so does not show. */
export const noAccidentalHtml = defineRule({
  name: 'no-accidental-html',
  description: 'Disallow text that is read as an HTML tag and vanishes',
  type: 'problem',
  recommended: true,
  fixable: 'code',
  messages: {
    vanishes: '"{{tag}}" is read as an HTML tag, so readers do not see it; put the code in backticks.',
  },
  create: (context) => ({
    Program() {
      for (const comment of commentsOf(context)) {
        if (!mayHoldHtml(comment)) continue;
        const text = new CommentText(context, comment);
        const passages = passagesOf(text, (span) => text.read(span).includes('<')).filter(
          ({ isForPeople }) => isForPeople,
        );
        const closed = new Set(
          passages.flatMap(({ nodes }) =>
            nodes.flatMap((node) => (node.kind === DocNodeKind.HtmlEndTag ? node.name.toLowerCase() : [])),
          ),
        );
        for (const passage of passages) {
          for (const [span, tag, edits] of findWords(text, passage, closed)) {
            context.report({
              loc: locationOf(context, span),
              messageId: 'vanishes',
              data: { tag: text.read(text.linesIn(tag)[0]) },
              fix: () => toFix(text, edits),
            });
          }
        }
      }
    },
  }),
});
