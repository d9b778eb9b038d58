import { edits, treeOf } from './editing.js';

edits(
  'text is appended',
  ({ summarySection }, { inline }) => summarySection.appendNodesInParagraph(inline(' New')),
  [['A  {@link  b}⏎@returns C', 'A  {@link  b}⏎ New⏎@returns C']],
);

edits(
  'a word is replaced',
  (
    {
      summarySection: {
        nodes: [paragraph],
      },
    },
    { inline },
  ) => {
    const nodes = paragraph.nodes.flatMap((node) =>
      node.text?.includes('old') ? inline(node.text.replace('old', 'new')) : node,
    );
    paragraph.clearNodes();
    paragraph.appendNodes(nodes);
  },
  [
    ['A  `b` old {@link  c}⏎  - d', 'A  `b` new {@link  c}⏎  - d'],
    ['- a⏎  - old⏎- c', '- a⏎  - new⏎- c'],
    ['  old⏎b', '  new⏎b'],
    ['/**⏎   * a⏎ * old  ⏎ * c⏎ */', '/**⏎   * a⏎ * new  ⏎ * c⏎ */'],
    ['a @beta old', 'a @beta new'],
    ['old @beta b', 'new @beta b'],
    ['a⏎old⏎@beta', 'a⏎new⏎@beta'],
    ['/** old */', '/** new */'],
  ],
);

const donor = (dialect) =>
  treeOf('/**\r⏎\t * @return {T} a > b\r⏎\t *   - {@link  c}\r⏎\t * @beta\r⏎\t */', dialect);

edits(
  'a block moves in',
  (comment) =>
    (comment.remarksBlock = treeOf(
      '/**\r⏎\t * @remarks  a\r⏎\t *   - {@link  c}\r⏎\t * @beta\r⏎\t */',
    ).remarksBlock),
  [
    ['A', 'A⏎⏎@remarks  a⏎  - {@link  c}'],
    ['/** A */', 'A⏎⏎@remarks  a⏎  - {@link  c}'],
  ],
);

edits('a lenient block moves in', (comment) => (comment.returnsBlock = donor('lenient').returnsBlock), [
  ['A', 'A⏎⏎@return {T} a > b⏎  - {@link  c}', 'lenient'],
  ['A', 'A⏎⏎@returns {T} a \\> b⏎  - {@link c}'],
]);

edits(
  'a summary moves in',
  (comment) => (comment.summarySection = treeOf('a⏎⏎⏎```⏎  b⏎```⏎c').summarySection),
  [['/**\r⏎\t * A\r⏎\t */', '/**\r⏎\t * a\r⏎\t *\r⏎\t *\r⏎\t * ```\r⏎\t *   b\r⏎\t * ```\r⏎\t * c\r⏎\t */']],
);

edits(
  'a new list item is not taken for the hyphen of a parameter',
  ({ params }, { paragraph }) => params.blocks[0].content.appendNode(paragraph('- Hot')),
  [
    ['@param heat', '@param heat - - Hot', 'lenient'],
    ['@param heat -', '@param heat - - Hot', 'lenient'],
  ],
);
