import type { Span } from '../comments.js';
import { type CommentText, indexAfter } from '../reading/CommentText.js';
import { type Word, wordsOf } from '../reading/words.js';
import { type Edit, insert, type Repair, replace, surround } from './edits.js';

const SPECIAL = /[{}<>@\\]/g;
/** Braces, type arguments, a path or pattern, a scoped package, a decorator, an arrow function, a placeholder. */
const CODE = /\{|[\w$]<|\\[A-Za-z\d]|^[A-Za-z]:\\|^@@\w|^@[\w.-]+[/(]|\) => |[/=:]<\w|\w>\//;
const URL = /^<?(https?:\/\/[^\s<>{}|\\]+)>?$/;
/** `@todo:` and `@beta.` at the start of a line may well be meant as tags. */
const NEARLY_A_TAG = /^@[a-z][\w-]*(?:[^\w/(.-]|\.?$)/i;
const WITHIN_WORD = /(?<=[A-Za-z\d])\\_[A-Za-z\d]/y;
const ESCAPED_NAME = /^\\_(?:\w|\\_)+$/;
const TRANSPOSED_LINK = /@\{(?=link\s)/y;

/** The edits that put a backslash before each character that TSDoc gives a meaning to. */
export function escapes(text: CommentText, span: Span): Edit[] {
  return Array.from(text.read(span).matchAll(SPECIAL), ({ index }) => {
    const pos = span.pos + index;
    if (!text.source.startsWith('\\_', pos)) return insert(pos, '\\');
    // Markdown can escape an underscore, and TSDoc cannot. Within a word there is no need to.
    return replace({ pos, end: pos + 2 }, text.match(WITHIN_WORD, pos) ? '_' : '&#95;');
  });
}

/** In Markdown, a backslash at the end of a line breaks the line, if the paragraph goes on. */
function isLineBreak(text: CommentText, word: Word): boolean {
  const isOnlySpecial = text.read(word).search(SPECIAL) === word.end - word.pos - 1;
  const endsLine = text.source[word.end - 1] === '\\' && word.end === text.lineAt(word.end).end;
  if (!isOnlySpecial || !endsLine) return false;
  const next = text.lines[indexAfter(text.lines, word.end)];
  return (
    next !== undefined &&
    /^\s*[^\s@]/.test(text.read(next)) &&
    !text.read(word).endsWith(':\\') &&
    text.allowsElement('br')
  );
}

function editsFor(text: CommentText, word: Word): Edit[] {
  const core = text.read(word.core);
  if (text.match(TRANSPOSED_LINK, word.core.pos))
    return [replace({ pos: word.core.pos, end: word.core.pos + 2 }, '{@')];
  if (isLineBreak(text, word)) return [replace({ pos: word.end - 1, end: word.end }, '<br />')];
  if (ESCAPED_NAME.test(core) && word.isQuotable)
    return [replace(word.core, `\`${core.replaceAll('\\', '')}\``)];
  // A backslash would become part of the address.
  const url = URL.exec(core)?.[1];
  if (url && core.startsWith('<') === core.endsWith('>') && text.configuration.tryResolveTag('@link')) {
    return [replace(word.core, `{@link ${url}}`)];
  }
  return word.isQuotable && CODE.test(core) ? surround(word.core, '`') : escapes(text, word);
}

/** Escapes the special characters of some prose, or puts backticks around a word that is plainly code. */
export function* repairProse(text: CommentText, prose: readonly Span[]): Generator<Repair> {
  let isInHtmlComment = false;
  for (const span of prose) {
    if (text.read(span).search(SPECIAL) < 0) continue;
    const hasTransposedLink = text.read(span).includes('@{link');
    for (const word of wordsOf(text.source, span)) {
      const written = text.read(word);
      if (written.search(SPECIAL) < 0 || (hasTransposedLink && !written.includes('@{link'))) continue;
      isInHtmlComment ||= written.includes('<!--');
      // Escaping an HTML comment shows readers what was hidden from them.
      const isUncertain = isInHtmlComment || (NEARLY_A_TAG.test(written) && text.startsLine(word.pos));
      isInHtmlComment &&= !written.includes('-->');
      yield isUncertain
        ? {
            covers: [word],
            edits: escapes(text, word),
            suggestion: 'Escape it, so that it is shown as text.',
          }
        : { covers: [word], edits: editsFor(text, word) };
    }
  }
}
