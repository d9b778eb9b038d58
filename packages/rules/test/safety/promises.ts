// That `--fix` changes nothing for a reader of Markdown, as a renderer that shares no code with ours sees it.
import assert from 'node:assert/strict';
import MarkdownIt from 'markdown-it';
import { asComment, documentWith } from '../../../tsdoc/test/emitters/arbitraryMarkdown.js';
import { fix } from '../../../eslint-plugin-tsdoc/test/linting.js';

const MISTAKES = [
  ...[
    'a > b',
    '->',
    '{ a: 1 }',
    '/ports/{id}',
    'Map<K, V>',
    'Queue<Pail>',
    'ops@sea.test',
    '@acme/tides',
    '}',
  ],
  ...[
    '*{a}*',
    '**a<b**',
    '_x > y_',
    '[a > b](c)',
    '[k](https://sea.test/@k "a > b")',
    '![{a}](<b c>)',
    'a &amp; {b}',
  ],
  ...[
    'C:\\Tides',
    '`a\nb`',
    'end\\\nnext',
    'src/**/*.{ts,js}',
    '(a) => b',
    '返回Set<T>值',
    '[cone]{a}',
    '~~{a}~~',
  ],
];

/** Markdown with mistakes of TSDoc in it. */
export const faultyMarkdown = documentWith([...MISTAKES, ...MISTAKES]);

const renderer = new MarkdownIt();
const rules = { 'tsdoc/syntax': 'error', 'tsdoc/no-accidental-html': 'error' };

/** What an editor shows, but for backticks, which may be added, and spacing outside blocks of code. */
function shown(comment) {
  const lines = comment
    .split('\n')
    .slice(1, -1)
    .map((line) => line.slice(' * '.length));
  const markdown = `${lines.join('\n')}\n`.replace(/\{@link (\S+?)\}/g, '<$1>').replaceAll('<br />', '\\');
  const html = renderer.render(markdown.replace(/<code>(a\\`b)<\/code>/g, '$1'));
  return html
    .split(/(<pre>[^]*?<\/pre>)/)
    .map((part, index) =>
      index % 2 ? part.replace(/ +$/gm, '') : part.replace(/<\/?code>/g, '').replace(/\s+/g, ' '),
    );
}

/** Returns whether there was anything to fix. */
export function checkRendering(markdown) {
  const before = asComment(markdown);
  const { output, fixed } = fix(before, { rules });
  assert.deepEqual(shown(output), shown(before), output);
  return fixed;
}

export const renderingPromises = { 'Markdown renders the same after --fix': checkRendering };
