import { describe, expect, test } from 'vitest';
import { DocComment, StringBuilder, TSDocConfiguration, TSDocEmitter } from '../../src/index.js';
import { commentWithNote } from '../customNodes.js';
import { builderFor } from '../format/edits.js';
import { written } from '../format/formatting.js';
import { preserving, treeOf } from './tsdoc/preserve/editing.js';

const standard = new TSDocEmitter();

describe.each(['strict', 'lenient'])('an unedited %s comment comes back', (dialect) => {
  test.each([
    '/***/',
    '/**A*/',
    '/** A **/',
    '/**  ⏎ *⏎ */',
    '/** A⏎no star⏎\t*\tB  \r⏎ *⏎ *⏎ */',
    '@beta @returns A @beta @remarks B⏎@returns C',
    '@param {T} [a=1] B⏎@param',
    '@param a - \t\u00a0B⏎@param c -⏎  \u00a0D',
    '- ```⏎  a⏎  ```',
    '{@link a ` <b {@inheritDoc} {@inheritDoc}',
  ])('%j', (text) => expect(preserving.renderDocComment(treeOf(text, dialect))).toBe(written(text)));
});

test.each([
  ['a section', ({ summarySection }) => summarySection, 'A {@link b | c}\n\n- d', 'A   {@link b|c}\n\n\n- d'],
  ['a paragraph', ({ summarySection }) => summarySection.nodes[1], '- d', '- d'],
  ['a link', ({ summarySection }) => summarySection.nodes[0].nodes[1], '{@link b | c}', '{@link b|c}'],
  ['a block', ({ params }) => params.blocks[0], '@param e - F', '@param e  -  F'],
  ['the parameters', ({ params }) => params, '@param e - F\n\n@param g - H', '@param e  -  F\n@param g - H'],
  ['a modifier', ({ modifierTagSet }) => modifierTagSet.nodes[0], '@beta', '@beta'],
])('%s is written without framing', (_, find, inStandard, asWritten) => {
  const node = find(treeOf('A   {@link b|c}⏎⏎⏎- d⏎@param e  -  F⏎@param g - H⏎@beta'));
  expect([standard.renderDocNode(node), preserving.renderDocNode(node)]).toEqual([inStandard, asWritten]);
});

test('every method that writes a comment follows the layout', () => {
  const comment = treeOf('/** A  b */');
  for (const [emitter, expected] of [
    [standard, comment.emitAsTsdoc()],
    [preserving, '/** A  b */'],
  ]) {
    const output = new StringBuilder();
    emitter.renderComment(output, comment);
    expect([output.toString(), emitter.renderDocComment(comment), emitter.renderDocNode(comment)]).toEqual(
      Array(3).fill(expected),
    );
  }
});

test('a built comment is laid out as an author would', () => {
  const comment = new DocComment({ configuration: new TSDocConfiguration() });
  expect(preserving.renderDocComment(comment)).toBe('');

  const { block, param, section, tag } = builderFor(comment);
  comment.modifierTagSet.addTag(tag('@public'));
  comment.appendCustomBlock(block('@throws', 'E'));
  comment.returnsBlock = block('@returns', 'D');
  for (const name of ['w', 'h']) comment.params.add(param(name, 'C'));
  comment.remarksBlock = block('@remarks', 'B');
  comment.summarySection = section('A');
  expect(preserving.renderDocComment(comment)).toBe(
    written('A⏎⏎@remarks⏎B⏎⏎@param w - C⏎@param h - C⏎@returns D⏎⏎@throws E⏎⏎@public'),
  );
});

test('an unknown layout is refused', () => {
  expect(() => new TSDocEmitter({ layout: 'keep' })).toThrow('"keep" is not a layout');
});

test('the preserving layout writes what a custom node holds', () => {
  const comment = commentWithNote();
  expect(preserving.renderDocComment(comment)).toBe(written('Fires.⏎⏎Very \\<hot\\>⏎⏎Wait.'));
  expect(preserving.renderDocNode(comment.summarySection.nodes[1])).toBe('Very \\<hot\\>\n\nWait.');
});
