import { edits } from './editing.js';

edits('a modifier is added', (comment, { tag }) => comment.modifierTagSet.addTag(tag('@beta')), [
  ['A', 'A⏎⏎@beta'],
  ['A⏎@returns B', 'A⏎@returns B⏎@beta'],
  ['A⏎⏎@sealed', 'A⏎⏎@sealed⏎@beta'],
  ['```⏎a⏎```', '```⏎a⏎```⏎⏎@beta'],
  ['/** A */', '/** A @beta */'],
]);

edits('a modifier is removed', ({ modifierTagSet }) => modifierTagSet.nodes.shift(), [
  ['A⏎⏎@beta', 'A'],
  ['A⏎⏎@beta @sealed', 'A⏎⏎@sealed'],
  ['A⏎@beta⏎@returns B', 'A⏎@returns B'],
  ['@beta⏎A', 'A'],
  ['@beta A', 'A'],
  ['A @beta B', 'A B'],
  ['A⏎@beta⏎B', 'A⏎⏎B'],
  ['A @beta⏎@returns B @beta', 'A⏎@returns B'],
  ['/** A @beta */', '/** A */'],
  ['/** @beta */', '/** */'],
]);

edits(
  'a modifier is replaced',
  ({ modifierTagSet }, { tag }) => modifierTagSet.nodes.splice(0, 1, tag('@public')),
  [
    ['@beta⏎A⏎@returns B', '@public⏎A⏎@returns B'],
    ['A⏎⏎@beta @sealed', 'A⏎⏎@public @sealed'],
  ],
);

edits('a modifier outlives its block', (comment) => (comment.remarksBlock = undefined), [
  ['A⏎⏎@remarks R⏎⏎@beta', 'A⏎⏎@beta'],
  ['A⏎@remarks R @beta S⏎@returns B', 'A⏎@beta⏎@returns B'],
]);

edits(
  'a modifier outlives the summary',
  (comment, { section }) => (comment.summarySection = section('New')),
  [
    ['Old⏎⏎@beta', 'New⏎⏎@beta'],
    ['@beta⏎Old', '@beta⏎New'],
    ['/** Old @beta */', '/** New @beta */'],
    ['/** @beta */', '/** New @beta */'],
  ],
);

edits(
  'a block goes before the last modifiers',
  (comment, { block }) => (comment.returnsBlock = block('@returns', 'B')),
  [
    ['A⏎⏎@beta', 'A⏎⏎@returns B⏎⏎@beta'],
    ['A⏎@param w - C⏎@beta', 'A⏎@param w - C⏎@returns B⏎@beta'],
  ],
);

edits(
  'inheritDoc is set',
  (comment, { node }) => (comment.inheritDocTag = node('InheritDocTag', { tagName: '@inheritDoc' })),
  [
    ['@returns B', '{@inheritDoc}⏎⏎@returns B'],
    ['@override⏎{@inheritDoc Old}', '@override⏎{@inheritDoc}'],
  ],
);

edits(
  'inheritDoc gives way to a summary',
  (comment, { section }) => {
    comment.inheritDocTag = undefined;
    comment.summarySection = section('New');
  },
  [
    ['{@inheritDoc Old}⏎@override', 'New⏎@override'],
    ['/** {@inheritDoc Old} */', '/** New */'],
  ],
);

edits(
  'a line that keeps only its tags does not split the paragraph',
  ({ summarySection }) => {
    const [paragraph] = summarySection.nodes;
    const kept = paragraph.nodes.filter(({ text }) => text?.trim() !== 'old');
    paragraph.clearNodes();
    paragraph.appendNodes(kept);
  },
  [
    ['a⏎@beta old⏎b', 'a⏎@beta b'],
    ['a⏎old @beta⏎@sealed old⏎b', 'a⏎@beta @sealed b'],
    ['@beta old⏎b', '@beta⏎b'],
    ['a⏎@beta old', 'a⏎@beta'],
  ],
);
