// The edits that a codemod makes, as plain data that can be generated and printed.
import fc from 'fast-check';
import * as tsdoc from '../../src/index.js';
import { anyComment } from '../arbitraryComments.js';
import { anyOf, writtenComment } from './arbitraryDocuments.js';

/**
 * Makes nodes for a comment. Where a node is expected, a string stands for its text and "⏎" for a line break.
 */
export function builderFor({ configuration }) {
  const node = (kind, values = {}, children?) =>
    new tsdoc[`Doc${kind}`]({ configuration, ...values }, children);
  const inline = (content) =>
    content.flatMap((item) =>
      typeof item === 'string'
        ? item
            .split(/(⏎)/)
            .flatMap((text) => (text === '⏎' ? node('SoftBreak') : text ? node('PlainText', { text }) : []))
        : item,
    );
  const tag = (tagName) => node('BlockTag', { tagName });
  const filled = (block, content) => (block.content.appendNodesInParagraph(inline(content)), block);
  const paragraph = (...content) => node('Paragraph', {}, inline(content));
  return {
    node,
    tag,
    paragraph,
    inline: (...content) => inline(content),
    section: (...content) => node('Section', {}, [paragraph(...content)]),
    block: (tagName, ...content) => filled(node('Block', { blockTag: tag(tagName) }), content),
    param: (parameterName, ...content) =>
      filled(node('ParamBlock', { blockTag: tag('@param'), parameterName }), content),
  };
}

const SLOTS = ['remarksBlock', 'privateRemarks', 'deprecatedBlock', 'returnsBlock'];
const SLOT_TAGS = ['@remarks', '@privateRemarks', '@deprecated', '@returns'];

const pick = (list, index) => list[index % list.length];
const removeOne = (list, index) => list.splice(index % list.length, 1);
const sectionsOf = (comment) => [comment.summarySection, ...comment.blocks.map(({ content }) => content)];
const paragraphsOf = (comment) =>
  sectionsOf(comment).flatMap(({ nodes }) => nodes.filter(({ kind }) => kind === 'Paragraph'));

function rearrange(container, change) {
  const nodes = [...container.nodes];
  change(nodes);
  container.clearNodes();
  container.appendNodes(nodes);
}

/** Each takes the comment, and a kit with builders, a number `n`, some `text`, and a `donor` comment. */
export const EDITS = {
  'set a slot': (comment, { block, n, text }) => (comment[pick(SLOTS, n)] = block(pick(SLOT_TAGS, n), text)),
  'clear a slot': (comment, { n }) => (comment[pick(SLOTS, n)] = undefined),
  'add a block': (comment, { block, n, text }) =>
    comment.appendCustomBlock(block(pick(['@example', '@throws'], n), text)),
  'remove a block': (comment, { n }) => removeOne(comment.customBlocks, n),
  'add a parameter': (comment, { param, text }) => comment.params.add(param('cone', text)),
  'remove a parameter': (comment, { n }) => removeOne(comment.params.blocks, n),
  'reverse the parameters': (comment) => comment.params.blocks.reverse(),
  'add a modifier': (comment, { tag, n }) =>
    comment.modifierTagSet.addTag(tag(pick(['@public', '@beta'], n))),
  'remove a modifier': (comment, { n }) => removeOne(comment.modifierTagSet.nodes, n),
  'set inheritDoc': (comment, { node }) =>
    (comment.inheritDocTag = node('InheritDocTag', { tagName: '@inheritDoc' })),
  'clear inheritDoc': (comment) => (comment.inheritDocTag = undefined),
  'replace the summary': (comment, { section, text }) => (comment.summarySection = section(text)),
  'empty a section': (comment, { n }) => pick(sectionsOf(comment), n).clearNodes(),
  'add a paragraph': (comment, { paragraph, n, text }) =>
    rearrange(pick(sectionsOf(comment), n), (nodes) => nodes.splice(n % 3, 0, paragraph(text))),
  'remove a paragraph': (comment, { n }) =>
    rearrange(pick(sectionsOf(comment), n), (nodes) => removeOne(nodes, n)),
  'add a fence': (comment, { node, n, text }) =>
    pick(sectionsOf(comment), n).appendNode(
      node('FencedCode', { language: 'ts', code: `f(${text.replaceAll('⏎', ' ')});\n` }),
    ),
  'append text': (comment, { inline, n, text }) =>
    pick(sectionsOf(comment), n).appendNodesInParagraph(inline(text)),
  'append a code span': (comment, { node, n }) =>
    pick(sectionsOf(comment), n).appendNodeInParagraph(node('CodeSpan', { code: 'a @beta */ b' })),
  'append a link': (comment, { node, n }) =>
    pick(sectionsOf(comment), n).appendNodeInParagraph(
      node('LinkTag', { tagName: '@link', urlDestination: 'https://kiln.test', linkText: 'a } @beta */' }),
    ),
  'replace a node'(comment, { inline, n, text }) {
    const paragraph = pick(paragraphsOf(comment), n);
    if (paragraph) rearrange(paragraph, (nodes) => nodes.splice(n % nodes.length, 1, ...inline(text)));
  },
  'take the summary of another': (comment, { donor }) => (comment.summarySection = donor.summarySection),
  'take the blocks of another'(comment, { donor }) {
    for (const block of donor.params) comment.params.add(block);
    for (const block of donor.customBlocks) comment.appendCustomBlock(block);
    for (const tag of donor.modifierTagSet.nodes) comment.modifierTagSet.addTag(tag);
    comment.remarksBlock = donor.remarksBlock;
  },
  'take the words of another': (comment, { donor, n }) =>
    pick(sectionsOf(comment), n).appendNodesInParagraph(pick(paragraphsOf(donor), n)?.nodes ?? []),
};

const HOSTILE_TEXT = [
  ...[
    'Fire',
    'it',
    ' ',
    ' ',
    '⏎',
    '*/',
    '*',
    '/',
    '@beta',
    ' @param x - ',
    '{@link a}',
    '{T}',
    '}',
    '`',
    '```',
  ],
  ...['\\', '\\d', '<b>', '<', '>', '<!--', '- ', 'a@b.c', '\r', '\u2028'],
];

/** Text for a new node, which tries to be read as something else. */
export const addedText = fc
  .array(anyOf(HOSTILE_TEXT), { minLength: 1, maxLength: 4 })
  .map((list) => list.join(''));

const edit = fc.record({ name: anyOf(Object.keys(EDITS)), n: fc.noBias(fc.nat(59)), text: addedText });

/**
 * A comment that `accepts` lets through, and edits to make to its tree. Without `text`, it is built from
 * nothing.
 */
export const editRequestIn = (dialect, accepts) =>
  fc.record({
    text: fc.option(fc.oneof(writtenComment, writtenComment, anyComment).filter(accepts), {
      nil: undefined,
      freq: 20,
    }),
    dialect: fc.constant(dialect),
    edits: fc.array(edit, { minLength: 1, maxLength: 3 }),
    donor: writtenComment.filter(accepts),
  });

/** The same for any comment, in either dialect. */
export const editRequest = anyOf(['strict', 'lenient']).chain((dialect) =>
  editRequestIn(dialect, () => true),
);
