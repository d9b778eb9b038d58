import { edits } from './editing.js';

edits('a parameter is added', (comment, { param }) => comment.params.add(param('h', 'High')), [
  ['A⏎@param w -   Wide⏎@returns  B', 'A⏎@param w -   Wide⏎@param h - High⏎@returns  B'],
  ['A⏎@returns B⏎@param w - Wide⏎@beta', 'A⏎@returns B⏎@param w - Wide⏎@param h - High⏎@beta'],
  ['A⏎@returns B⏎@see C', 'A⏎@param h - High⏎@returns B⏎@see C'],
  ['A⏎@typeParam T - B⏎@example C', 'A⏎@typeParam T - B⏎@param h - High⏎@example C'],
  ['A⏎@throws B', 'A⏎@param h - High⏎@throws B'],
]);

edits('a return value is added', (comment, { block }) => (comment.returnsBlock = block('@returns', 'Area')), [
  ['A⏎⏎@param w - B⏎⏎@example C', 'A⏎⏎@param w - B⏎@returns Area⏎⏎@example C'],
  ['A⏎@returns Old⏎@param w - B', 'A⏎@returns Area⏎@param w - B'],
  ['A⏎@returns One⏎@see B⏎@returns Two', 'A⏎@see B⏎@returns Area'],
]);

edits('an exception is added', (comment, { block }) => comment.appendCustomBlock(block('@throws', 'Heat')), [
  ['A⏎@throws B⏎@returns C', 'A⏎@throws B⏎@throws Heat⏎@returns C'],
  ['A⏎@returns B⏎@param w - C', 'A⏎@returns B⏎@param w - C⏎@throws Heat'],
]);

edits(
  'the parameters are reversed',
  ({ params }) => {
    const blocks = params.blocks.toReversed();
    params.clear();
    for (const block of blocks) params.add(block);
  },
  [
    ['@param a -  A⏎  more⏎@param b - B⏎⏎@returns C', '@param b - B⏎@param a -  A⏎  more⏎⏎@returns C'],
    ['S⏎⏎@param a - A⏎@param b - B⏎@returns C', 'S⏎⏎@param b - B⏎@param a - A⏎@returns C'],
    ['@param a - A⏎@see S⏎@param b - B', '@param b - B⏎@see S⏎@param a - A'],
    ['@param a - A⏎⏎@param b - B', '@param b - B⏎⏎@param a - A'],
  ],
);

edits('a repeated block stays', (comment) => comment.params.clear(), [
  ['@remarks A⏎@param w - B⏎@remarks C', '@remarks A⏎@remarks C'],
]);
