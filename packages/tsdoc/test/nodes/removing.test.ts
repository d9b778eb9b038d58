import { expect, test } from 'vitest';
import { TSDocEmitter } from '../../src/index.js';
import { commentOf, parse } from '../sketch.js';

const preserved = (comment) => new TSDocEmitter({ layout: 'preserve' }).renderDocComment(comment);
const LINES = [
  '@remarks A',
  '@param b - B',
  '@typeParam C - C',
  '@remarks D',
  '@example E',
  '@see F',
  '@remarks G',
];

test.each(LINES)('removeBlock takes out %s alone', (line) => {
  const { docComment } = parse(LINES.join('⏎'));
  const block = docComment.blocks[LINES.indexOf(line)];
  expect([docComment.removeBlock(block), docComment.removeBlock(block)]).toEqual([true, false]);
  expect(preserved(docComment)).toBe(commentOf(LINES.filter((other) => other !== line).join('⏎')));
});

test('the repeat that a removed block pushed out takes its slot', () => {
  const { docComment } = parse('@remarks A @remarks B');
  const [first, second] = docComment.blocks;
  docComment.removeBlock(second);
  expect(docComment.remarksBlock).toBe(first);
});

test('blocks can be removed while going through their list', () => {
  const { docComment } = parse('@param a - A @param b - B');
  expect(docComment.params.tryGetBlockByName('b')).toBeDefined();
  for (const block of docComment.params) docComment.removeBlock(block);
  expect([docComment.params.count, docComment.params.tryGetBlockByName('b')]).toEqual([0, undefined]);
});

test('removeTag takes out a modifier in any letter case', () => {
  const { docComment } = parse('A⏎@beta⏎@sealed');
  const { modifierTagSet } = docComment;
  expect([modifierTagSet.removeTag('@BETA'), modifierTagSet.removeTag('@beta')]).toEqual([true, false]);
  expect([docComment.releaseTag, preserved(docComment)]).toEqual([undefined, commentOf('A⏎@sealed')]);
});
