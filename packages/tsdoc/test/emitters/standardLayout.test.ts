import { expect, test } from 'vitest';
import { DocNodeTransforms, PlainTextEmitter } from '../../src/index.js';
import { parse } from '../sketch.js';

const emitted = (body, dialect) =>
  parse(body, dialect)
    .docComment.emitAsTsdoc()
    .split('\n')
    .slice(1, -2)
    .map((line) => line.slice(3))
    .join('⏎');

test.each([
  ['a   b⏎c', 'a b⏎c'],
  ['@beta @returns A @remarks B', '@remarks⏎⏎B⏎⏎@returns A⏎⏎@beta'],
  ['@returns @see A', '@returns ⏎⏎@see⏎⏎A'],
  ['@param {T} [a=1] B', '@param a - B'],
  ['{@link ( a : 1 )|b}', '{@link (a:1) | b}'],
  ['```ts⏎  a⏎```⏎b', '```ts⏎  a⏎```⏎⏎b'],
])('strict %s is emitted as %s', (body, expected) => expect(emitted(body, 'strict')).toBe(expected));

test.each([
  ['@param {T} [a=1] B', '@param {T} [a=1] - B'],
  ['@throws {E} A', '@throws {E} A'],
  ['``a`b``', '`` a`b ``'],
  ['````⏎```⏎````', '````⏎```⏎````⏎'],
  ['<a b c=d>', '<a b c=d>'],
])('lenient %s is emitted as %s', (body, expected) => expect(emitted(body, 'lenient')).toBe(expected));

test('an empty comment is emitted as nothing', () => {
  expect(parse('').docComment.emitAsTsdoc()).toBe('');
});

test('trimming collapses spacing and joins text', () => {
  const [paragraph] = parse('  a  @beta b  `c`⏎d').docComment.summarySection.nodes;
  const { nodes } = DocNodeTransforms.trimSpacesInParagraph(paragraph);
  expect(nodes.map((node) => node.text ?? node.kind)).toEqual(['a b ', 'CodeSpan', 'SoftBreak', 'd']);
});

test.each([
  ['a', 1, true],
  ['`a`', 1, true],
  ['{@link a | b}', 1, true],
  ['{@link a} <b> }', 1, false],
  ['a', 10, false],
  ['ab', 10, true],
])('whether %s has text, with a threshold of %i, is %s', (body, threshold, expected) => {
  expect(PlainTextEmitter.hasAnyTextContent(parse(body).docComment.summarySection, threshold)).toBe(expected);
});
