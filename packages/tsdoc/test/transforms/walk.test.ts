import { expect, test } from 'vitest';
import { DocParagraph, TSDocConfiguration, walk } from '../../src/index.js';
import { commentWithNote } from '../customNodes.js';
import { parse } from '../sketch.js';

/** What the callbacks that a function makes pass to `note`. */
function notesFrom(root, visitorFor) {
  const notes = [];
  walk(
    root,
    visitorFor((text) => void notes.push(text)),
  );
  return notes.join(' ');
}

test.each([
  [
    'a function sees every node',
    '`a` @beta',
    (note) =>
      ({ kind }) =>
        note(kind),
    'Comment Section Paragraph CodeSpan PlainText SoftBreak BlockTag',
  ],
  [
    'a callback sees its kind',
    '`a` b⏎@returns `c`',
    (note) => ({ CodeSpan: ({ code }) => note(code) }),
    'a c',
  ],
  [
    'a repeated block is visited',
    '@returns `a`⏎@returns `b`',
    (note) => ({ CodeSpan: ({ code }) => note(code) }),
    'a b',
  ],
  [
    '"skip" leaves out the children',
    '`a`⏎@returns `b`',
    (note) => ({ Block: () => 'skip', CodeSpan: ({ code }) => note(code) }),
    'a',
  ],
  [
    'excerpts are visited on request',
    '@param a - b',
    (note) => ({ Section: () => 'skip', Excerpt: ({ content }) => note(`${content}`.trim() || '_') }),
    '@param _ a _ - _',
  ],
  [
    'leave follows the children, even skipped ones',
    'a',
    (note) => ({ enter: ({ kind }) => note(`<${kind}`), Paragraph: () => 'skip', leave: () => note('>') }),
    '<Comment <Section <Paragraph > > >',
  ],
])('%s', (_, body, visitorFor, expected) => {
  expect(notesFrom(parse(body).docComment, visitorFor)).toBe(expected);
});

test('a custom kind has its callback', () => {
  expect(notesFrom(commentWithNote(), (note) => ({ Emphasis: ({ nodes }) => note(nodes[0].text) }))).toBe(
    '<hot>',
  );
});

test("a callback may edit its node's children", () => {
  const visitorFor = (note) => ({ Paragraph: (node) => node.clearNodes(), leave: ({ kind }) => note(kind) });
  expect(notesFrom(parse('a').docComment, visitorFor)).toBe('Paragraph Section Comment');
});

test('a tree may be deeper than the call stack', () => {
  const configuration = new TSDocConfiguration();
  configuration.docNodeManager.registerAllowableChildren('Paragraph', ['Paragraph']);
  let root = new DocParagraph({ configuration });
  for (let depth = 1; depth < 50_000; depth++) root = new DocParagraph({ configuration }, [root]);
  let count = 0;
  walk(root, () => void count++);
  expect([count, root.toJSON().kind]).toEqual([50_000, 'Paragraph']);
});
