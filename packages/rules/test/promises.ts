// What the fixes promise for every comment. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import { TSDocConfiguration, TSDocParser, walk } from '@tsdoc-kit/tsdoc';
import { apply, fix, lint } from '../../eslint-plugin-tsdoc/test/linting.js';

const lenient = new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' }));
const rules = Object.fromEntries(
  ['syntax', 'tag-spelling', 'no-accidental-html', 'no-stray-hyphen'].map((name) => [
    `tsdoc/${name}`,
    'error',
  ]),
);
const BEFORE = 'fire();';
const AFTER = 'function fire(heat) {}';

/** Whether JavaScript reads a text as one doc comment. */
const isOneComment = (text) => text.startsWith('/**') && text.indexOf('*/', 2) === text.length - 2;
export const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Those of some items that are missing among others, or are there less often. */
export function lost(items, others) {
  const counts = new Map();
  for (const item of others) counts.set(item, (counts.get(item) ?? 0) + 1);
  return items.filter((item) => !(counts.set(item, counts.get(item) - 1).get(item) >= 0));
}

/**
 * The words that may go: tags that are written another way and, in TypeScript, types and repeated defaults.
 */
function dispensableWords(text, filename) {
  // A type shows only once the colon that glued it to its tag has gone.
  const { docComment, configuration } = lenient.parseString(text.replace(/(@\w+):(?=\{)/g, '$1 '));
  // A member's `@param` becomes a list item, and some `@link` tags become Markdown.
  const isRewritten = (tag) =>
    tag === '@param' || tag === '@link' || (configuration.tryResolveTag(tag)?.tagName ?? tag) !== tag;
  const tags = (text.match(/@[a-z][a-z\d]*/gi) ?? []).filter(isRewritten);
  const notation = docComment.blocks.flatMap(({ jsdocType = '', defaultValue = '', content }) => [
    jsdocType,
    /default/i.test(content.textRange.toString()) ? defaultValue : '',
  ]);
  return wordsOf([...tags, ...(filename.endsWith('.ts') ? notation : [])].join(' '));
}

function fencedCodeOf(text) {
  const code = [];
  walk(lenient.parseString(text).docComment, (node) => {
    // A fence loses the marks of the quotation that it leaves.
    if (node.kind === 'FencedCode') code.push(node.code.replace(/^[ \t]*> ?/gm, ''));
  });
  return code;
}

function checkFile(text, filename) {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const [before, after] = [BEFORE + lineEnd, lineEnd + AFTER];
  const file = before + text + after;
  function commentIn(output) {
    const comment = output.slice(before.length, -after.length);
    assert.ok(output === before + comment + after && isOneComment(comment), `the code changed:\n${output}`);
    return comment;
  }

  for (const { suggestions = [] } of lint(file, { rules, filename }))
    for (const suggestion of suggestions) commentIn(apply(file, suggestion.fix));

  const { output, messages } = fix(file, { rules, filename });
  const fixed = commentIn(output);
  const holds = (condition, fault) => assert.ok(condition, `${fault} in ${filename}:\n${fixed}`);
  holds(!messages.some((message) => message.fix || message.fatal), 'the fixes do not come to an end');
  if (fixed === text) return;

  const missing = lost(wordsOf(text), [...wordsOf(fixed), ...dispensableWords(text, filename)]);
  holds(missing.length === 0, `words were lost (${missing})`);
  holds(lost(fencedCodeOf(text), fencedCodeOf(fixed)).length === 0, 'fenced code changed');
  const otherLineEnd = lineEnd === '\n' ? /\r\n/ : /(?<!\r)\n/;
  holds(otherLineEnd.test(text) || !otherLineEnd.test(fixed), 'the line ends changed');
}

/**
 * Throws unless the fixes of a comment, in TypeScript and in JavaScript, come to an end, keep its words, its
 * fenced code and its line ends, and leave the code around it alone. Text that is not one whole comment is
 * passed over.
 */
export function checkFixes(text) {
  if (isOneComment(text)) for (const filename of ['a.ts', 'a.js']) checkFile(text, filename);
}

export const fixPromises = { 'fixes come to an end, keep every word and never touch code': checkFixes };
