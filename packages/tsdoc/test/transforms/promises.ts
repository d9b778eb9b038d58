// What findNodeAt and expandInheritDoc promise for any comment. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import {
  expandInheritDoc,
  findNodeAt,
  MarkdownEmitter,
  TSDocConfiguration,
  TSDocParser,
  walk,
} from '../../src/index.js';

const parsers = (['strict', 'lenient'] as const).map(
  (dialect) => new TSDocParser(new TSDocConfiguration({ dialect })),
);

function nodesOf(root) {
  const nodes = [];
  walk(root, (node) => void nodes.push(node));
  return nodes;
}

export const transformPromises = {
  'walk visits the same other nodes with excerpts as without'(text) {
    for (const parser of parsers) {
      const { docComment } = parser.parseString(text);
      const expected = nodesOf(docComment);
      walk(docComment, {
        Excerpt() {},
        enter: (node) => assert.ok(node.kind === 'Excerpt' || node === expected.shift()),
      });
      assert.equal(expected.length, 0);
    }
  },

  'findNodeAt gives the shortest node at each offset'(text) {
    for (const parser of parsers) {
      const { docComment } = parser.parseString(text);
      const ranges = nodesOf(docComment).flatMap(
        ({ kind, textRange }) => (kind !== 'ParamCollection' && textRange) || [],
      );
      for (let offset = 0; offset <= text.length; offset += 3) {
        const lengths = ranges
          .filter(({ pos, end }) => pos <= offset && offset < end)
          .map(({ length }) => length);
        assert.equal(findNodeAt(docComment, offset)?.textRange.length ?? Infinity, Math.min(...lengths));
      }
    }
  },

  'expandInheritDoc copies what is inherited, and changes no input'(text) {
    for (const parser of parsers) {
      const [local, base] = ['/** {@inheritDoc Base} */', text].map(
        (each) => parser.parseString(each).docComment,
      );
      const state = () => [local, base].flatMap(nodesOf).flatMap((node) => [node, node.parent]);
      const before = state();
      const { docComment } = expandInheritDoc(local, () => base);
      const after = state();
      assert.ok(after.length === before.length && after.every((node, index) => node === before[index]));

      const emitter = new MarkdownEmitter();
      const inherited = ({ summarySection, remarksBlock, returnsBlock, params, typeParams }) => [
        ...[summarySection, remarksBlock, returnsBlock].map((node) => node && emitter.renderDocNode(node)),
        ...[params, typeParams].map(({ blocks }) =>
          blocks.map((block) => emitter.renderDocNode(block)).sort(),
        ),
      ];
      assert.deepEqual(inherited(docComment), inherited(base));
    }
  },
};
