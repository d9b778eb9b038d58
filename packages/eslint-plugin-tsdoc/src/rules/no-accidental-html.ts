import { type DocHtmlStartTag, DocNodeKind, type TSDocConfiguration, walk } from '@tsdoc-kit/tsdoc';
import { commentsOf, locationOf, type SourceComment, type Span } from '../comments.js';
import { type Edit, surround, toFix } from '../fixes/edits.js';
import { escapes } from '../fixes/prose.js';
import { CommentText, indexAfter, overlaps, spanOf } from '../reading/CommentText.js';
import { isKnownHtml, isMentioned, isTypeArgument, needsEndTag } from '../reading/htmlElements.js';
import { type Passage, passagesOf } from '../reading/passages.js';
import { wordsOf } from '../reading/words.js';
import { defineRule } from '../rule.js';

/** The start of a tag whose first attribute has no value. */
const BARE_TAG = /<[A-Za-z](?![\w-]* [\w-]+=)/;
const NO_NAMES: ReadonlySet<string> = new Set();

function isAccidental(
  configuration: TSDocConfiguration,
  tag: DocHtmlStartTag,
  closed: ReadonlySet<string>,
): boolean {
  const { name } = tag;
  if (tag.selfClosingTag || closed.has(name.toLowerCase()) || configuration.isHtmlElementSupported(name))
    return false;
  return !isKnownHtml(tag) || isTypeArgument(tag) || isMentioned(tag) || needsEndTag(tag);
}

/** Most angle brackets in comments are code or real HTML, and the prose need not be read for those. */
function hasSuspect(comment: SourceComment): boolean {
  if (!BARE_TAG.test(comment.token.value)) return false;
  let isFound = false;
  const { docComment, configuration } = comment.lenient;
  walk(docComment, (node) => {
    isFound ||= node.kind === DocNodeKind.HtmlStartTag && isAccidental(configuration, node, NO_NAMES);
  });
  return isFound;
}

/** The words of a passage that hold accidental HTML, each with the edits that make it visible. */
function* findWords(
  text: CommentText,
  { nodes, prose }: Passage,
  closed: ReadonlySet<string>,
): Generator<[Span, Span, Edit[]]> {
  const tags = nodes
    .filter(
      (node) => node.kind === DocNodeKind.HtmlStartTag && isAccidental(text.configuration, node, closed),
    )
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
        if (!hasSuspect(comment)) continue;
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
