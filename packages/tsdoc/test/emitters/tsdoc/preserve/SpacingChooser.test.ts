import { edits } from './editing.js';

edits('a parameter is added', (comment, { param }) => comment.params.add(param('h', 'High')), [
  ['A', 'A⏎⏎@param h - High'],
  ['A⏎⏎@param w - B⏎⏎@returns C', 'A⏎⏎@param w - B⏎@param h - High⏎⏎@returns C'],
  ['@param v - A⏎⏎@param w - B', '@param v - A⏎⏎@param w - B⏎⏎@param h - High'],
  ['A⏎⏎@returns B', 'A⏎⏎@param h - High⏎@returns B'],
  ['A⏎⏎@remarks⏎B⏎⏎@public', 'A⏎⏎@remarks⏎B⏎⏎@param h - High⏎⏎@public'],
]);

edits('remarks are set', (comment, { block }) => (comment.remarksBlock = block('@remarks', 'New')), [
  ['A⏎⏎@param w - B⏎@returns C', 'A⏎⏎@remarks⏎New⏎⏎@param w - B⏎@returns C'],
  ['A⏎@param w - B', 'A⏎@remarks⏎New⏎@param w - B'],
  ['A⏎⏎@remarks⏎Old⏎⏎Older⏎⏎@returns B', 'A⏎⏎@remarks⏎New⏎⏎@returns B'],
]);

edits(
  'an example is added',
  (comment, { block, node }) => {
    const example = block('@example');
    example.content.appendNode(node('FencedCode', { language: 'ts', code: 'f();\n\n  g();\n' }));
    comment.appendCustomBlock(example);
  },
  [['A⏎⏎@returns B', 'A⏎⏎@returns B⏎⏎@example⏎```ts⏎f();⏎⏎  g();⏎```']],
);

edits('a block is removed', (comment) => (comment.remarksBlock = undefined), [
  ['A⏎@remarks R⏎@returns  B', 'A⏎@returns  B'],
  ['A⏎⏎@remarks R⏎@returns B', 'A⏎⏎@returns B'],
  ['A⏎⏎@remarks⏎R⏎⏎S⏎⏎@returns B', 'A⏎⏎@returns B'],
  ['A⏎⏎@remarks R', 'A'],
  ['@remarks R⏎⏎@returns B', '@returns B'],
]);

edits('the summary is replaced', (comment, { section }) => (comment.summarySection = section('New')), [
  ['Old⏎⏎Older⏎⏎@returns B', 'New⏎⏎@returns B'],
  ['Old⏎@returns B', 'New⏎@returns B'],
  ['@returns B', 'New⏎⏎@returns B'],
]);

edits(
  'the text of a block is replaced',
  ({ blocks: [{ content }] }, { paragraph }) => {
    content.clearNodes();
    content.appendNode(paragraph('New'));
  },
  [
    ['@param  w  -  Old⏎@returns B', '@param  w  -  New⏎@returns B'],
    ['@remarks Old⏎⏎@returns B', '@remarks New⏎⏎@returns B'],
    ['@remarks⏎⏎Old', '@remarks⏎⏎New'],
    ['@returns⏎@see B', '@returns New⏎@see B'],
    ['@param {T} [w=1] Old', '@param {T} [w=1] New', 'lenient'],
  ],
);

edits(
  'a paragraph is added',
  ({ summarySection }, { paragraph }) => summarySection.appendNode(paragraph('New')),
  [
    ['A⏎@returns B', 'A⏎⏎New⏎@returns B'],
    ['A⏎⏎@returns B', 'A⏎⏎New⏎⏎@returns B'],
    ['```⏎a⏎```', '```⏎a⏎```⏎⏎New'],
  ],
);
