// What the Markdown, plain text and JSON emitters promise. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import { createProcessor } from '@mdx-js/mdx';
import MarkdownIt from 'markdown-it';
import * as tsdoc from '../../src/index.js';
import { asComment } from './arbitraryMarkdown.js';

const { MarkdownEmitter, PlainTextEmitter, TSDocConfiguration, TSDocParser, walk } = tsdoc;

const parsers = (['strict', 'lenient'] as const).map(
  (dialect) => new TSDocParser(new TSDocConfiguration({ dialect })),
);
const treesOf = (text) => parsers.map((parser) => parser.parseString(text).docComment);

/** Renderers that let HTML and every address through, so that only the emitter keeps them out. */
const renderers = [false, true].map((linkify) =>
  Object.assign(new MarkdownIt({ html: true, linkify }), { validateLink: () => true }),
);

/** Markdown as a browser is given it. */
export const htmlOf = (markdown) => renderers[0].render(`${markdown}\n`);

const pageOf = (comment, options?) => new MarkdownEmitter(options).renderDocComment(comment);
const textOf = (comment) => new PlainTextEmitter().renderDocComment(comment);

function assertInert(markdown) {
  const tokensUnder = (token) => [token, ...(token.children ?? []).flatMap(tokensUnder)];
  for (const token of renderers.flatMap((renderer) => renderer.parse(markdown, {})).flatMap(tokensUnder)) {
    assert.doesNotMatch(token.type, /^html/, markdown);
    const address = token.attrGet('href') ?? token.attrGet('src') ?? '';
    assert.doesNotMatch(address, /^(?:javascript|vbscript|data):/i, markdown);
  }
}

const mdx = createProcessor();
const runsInMdx = ({ type, children = [] }) => type.startsWith('mdx') || children.some(runsInMdx);

/** For any comment. */
export const emitterPromises = {
  'MDX finds nothing to run on a page'(text) {
    for (const page of treesOf(text).map((comment) => pageOf(comment)))
      assert.ok(!runsInMdx(mdx.parse(page)), page);
  },

  'a page has no HTML and no script address'(text) {
    for (const comment of treesOf(text)) {
      assertInert(pageOf(comment));
      assertInert(pageOf(comment, { resolveLink: (reference) => reference.emitAsTsdoc() }));
    }
  },

  'private remarks never appear'(text) {
    for (const comment of treesOf(text)) {
      const { configuration, blocks } = comment;
      for (const { blockTag, content } of blocks) {
        if (blockTag.tagNameWithUpperCase === '@PRIVATEREMARKS')
          content.appendNodeInParagraph(new tsdoc.DocPlainText({ configuration, text: 'Hush' }));
      }
      assert.doesNotMatch(pageOf(comment) + textOf(comment), /Hush/);
    }
  },

  'no word of the prose or the code is lost'(text) {
    // Private text fails closed, and a slip in its tag hides more than the tree's block.
    if (/@priv/i.test(text)) return;
    for (const comment of treesOf(text)) {
      const page = pageOf(comment);
      const check = (words) => {
        // A list's numbers are markup.
        for (const [word] of words.matchAll(/\p{L}+/gu)) assert.ok(page.includes(word), `${word} in ${page}`);
      };
      walk(comment, {
        PlainText: (node) => check(node.text),
        CodeSpan: (node) => check(node.code),
        FencedCode: (node) => check(node.code),
      });
    }
  },

  'line ends make no difference'(text) {
    if (/\r(?!\n)/.test(text)) return;
    const shown = (lineEnd) =>
      treesOf(text.replace(/\r?\n/g, lineEnd)).flatMap((tree) => [pageOf(tree), textOf(tree)]);
    assert.deepEqual(shown('\r\n'), shown('\n'));
  },

  'every node can be rendered, and no mask is left'(text) {
    for (const comment of treesOf(text.replaceAll('\uFFFC', ''))) {
      walk(comment, (node) => {
        for (const emitter of [new MarkdownEmitter({ html: 'keep', math: 'keep' }), new PlainTextEmitter()])
          assert.doesNotMatch(emitter.renderDocNode(node), /\uFFFC/);
      });
    }
  },

  'JSON is plain data with the nodes that walk visits'(text) {
    for (const comment of treesOf(text)) {
      const json = comment.toJSON();
      assert.deepEqual(JSON.parse(JSON.stringify(comment)), json);
      const listed = ({ kind, range, children = [] }) => [
        [kind, range?.pos, range?.end],
        ...children.flatMap(listed),
      ];
      const visited = [];
      walk(comment, ({ kind, textRange }) => void visited.push([kind, textRange?.pos, textRange?.end]));
      assert.deepEqual(listed(json), visited);
    }
  },
};

/** For a well-formed Markdown document with no HTML and no tags. */
export const markdownPromises = {
  "the author's Markdown renders as it would on its own"(markdown) {
    // Two kinds of heading differ in a line break, and an empty line of code may keep its spaces.
    const normalised = (source) => htmlOf(source).replace(/ +$/gm, '');
    for (const comment of treesOf(asComment(markdown)))
      assert.equal(normalised(pageOf(comment)), normalised(markdown));
  },
};

/** For any string, which a program puts into the nodes that it builds. */
export const builtNodePromises = {
  'a label or an address cannot break out of its link'(text) {
    const configuration = new TSDocConfiguration();
    const urlDestination = `https://kiln.test/${text}`;
    const link = new tsdoc.DocLinkTag({
      configuration,
      tagName: '@link',
      urlDestination,
      linkText: `a${text}`,
    });
    const html = htmlOf(new MarkdownEmitter().renderDocNode(link));
    assert.match(html, /^<p><a href="https:\/\/kiln\.test\/[^"]*">a(?:[^<]|<\/?code>)*<\/a><\/p>\n$/);
  },

  'built nodes give no HTML and no script address'(text) {
    const configuration = new TSDocConfiguration();
    const make = (kind, values, children?) => new tsdoc[`Doc${kind}`]({ configuration, ...values }, children);
    const blockTag = make('BlockTag', { tagName: '@param' });
    const block = make('ParamBlock', { blockTag, parameterName: text });
    const prose = () => make('PlainText', { text: text.replaceAll('\n', ' ') });
    block.content.appendNodesInParagraph([
      ...[prose(), make('CodeSpan', { code: text }), prose()],
      make('LinkTag', { tagName: '@link', urlDestination: text, linkText: text }),
      make('InlineTag', { tagName: '@note', tagContent: text }),
    ]);
    block.content.appendNode(make('FencedCode', { language: text, code: text }));
    assertInert(new MarkdownEmitter().renderDocNode(block));
  },
};
