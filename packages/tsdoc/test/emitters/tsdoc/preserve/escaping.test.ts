import { expect, test } from 'vitest';
import { TSDocConfiguration } from '../../../../src/index.js';
import { builderFor } from '../../../format/edits.js';
import { edits, preserving } from './editing.js';

const inBothDialects = (build) =>
  (['strict', 'lenient'] as const).map((dialect) =>
    preserving.renderDocNode(build(builderFor({ configuration: new TSDocConfiguration({ dialect }) }))),
  );

test.each([
  ['a */ b', 'a *\\/ b'],
  ['@beta', '\\@beta'],
  ['`a` \\', '\\`a\\` \\\\'],
  ['a\rb', 'a b'],
  ['me@kiln.test', 'me\\@kiln.test', 'me@kiln.test'],
  ['a {@link b}', 'a \\{\\@link b\\}', 'a {\\@link b}'],
  ['{T} a', '\\{T\\} a', '\\{T} a'],
  ['<b> a < b', '\\<b\\> a \\< b', '\\<b> a < b'],
])('the text %j is written as %s', (text, strict, lenient = strict) => {
  expect(inBothDialects(({ paragraph }) => paragraph(text))).toEqual([strict, lenient]);
});

test.each([
  ['CodeSpan', { code: '**/*.ts' }, '`**\\/*.ts`'],
  ['CodeSpan', { code: 'a\nb' }, '`a b`'],
  ['CodeSpan', { code: 'a`b' }, '`a`\\``b`', '`` a`b ``'],
  ['FencedCode', { language: '', code: '/* a */' }, '```\n/* a *\\/\n```'],
  ['FencedCode', { language: 'a`\nb', code: '```\n' }, '```a b\n\\```\n```', '````a b\n```\n````'],
  ['InlineTag', { tagName: '@label', tagContent: 'a} @beta' }, '{@label a\\} @beta}'],
  [
    'LinkTag',
    { tagName: '@link', urlDestination: 'a://b', linkText: '{c} \\}' },
    '{@link a://b | \\{c\\} \\}}',
  ],
  ['HtmlStartTag', { name: 'b' }, '<b>'],
  ['HtmlStartTag', { name: 'b> @beta <i' }, '\\<b\\> \\@beta \\<i\\>'],
])('a %s with %j is written as %j', (kind, values, strict, lenient = strict) => {
  expect(inBothDialects(({ node }) => node(kind, values))).toEqual([strict, lenient]);
});

test('the name of a parameter cannot start a block', () => {
  expect(inBothDialects(({ param }) => param('a\n@beta'))).toEqual([
    '@param a \\@beta -',
    '@param a \\@beta -',
  ]);
});

const appending =
  (text) =>
  (comment, { inline }) => {
    const [paragraph] = comment.summarySection.nodes;
    const nodes = paragraph.nodes.slice(0, -1);
    paragraph.clearNodes();
    paragraph.appendNodes([...nodes, ...inline(text)]);
  };

edits('a slash does not meet a star', appending('/'), [['a *', 'a *\\/']]);
edits('an escape does not meet a backslash', appending('@beta'), [['a \\', 'a \\\\\\@beta']]);
edits(
  'a slash does not meet the margin',
  (comment, { section }) => (comment.summarySection = section('/a⏎/b')),
  [['/**A⏎*B⏎*/', '/** /a⏎* /b⏎*/']],
);
