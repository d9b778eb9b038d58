import { MarkdownEmitter } from '@tsdoc-kit/tsdoc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writtenComment } from '../../../tsdoc/test/format/arbitraryDocuments.js';
import { ParsedFile } from '../../../workspace/src/syntax/ParsedFile.js';
import { commentsOf } from '../../../rules/src/comments/SourceComment.js';
import { InheritedText } from '../../../rules/src/links/InheritedText.js';
import { FileModel } from '../../../rules/src/model/FileModel.js';
import { Publishing } from '../../src/publishing/Publishing.js';
import { Settings } from '../../../rules/src/source/Settings.js';

const settings = new Settings(undefined, {});
const HEIRS = [
  '/** {@inheritDoc a} */',
  '/** @beta {@inheritDoc a} */',
  '/**\r\n\t * {@inheritDoc a}\r\n\t * @see Own\r\n\t * @sealed\r\n\t */',
  '/**\n * @deprecated Own\n * {@inheritDoc a}\n * @privateRemarks Hush\n */',
];

function summaryOf(docComment) {
  const modifiers = docComment.modifierTagSet.nodes.map(({ tagName }) => tagName);
  return [new MarkdownEmitter().renderDocComment(docComment).replace(/ +$/gm, ''), modifiers];
}

test('a comment with its inherited text written in renders as its expansion does', () => {
  let replaced = 0;
  const property = fc.property(writtenComment, fc.constantFrom(...HEIRS), (source, heir) => {
    const file = new ParsedFile(
      'a.d.ts',
      `${source}\ndeclare const a: 1;\n${heir}\ndeclare const b: 1;\nclass Kiln {}`,
      settings,
    );
    const [model, comment] = [new FileModel(file), commentsOf(file).at(-1)];
    const { text, inheritance } = new Publishing(() => true).of(comment, model);
    if (inheritance !== 'replaced') return;
    replaced++;
    expect(text.indexOf('*/')).toBe(text.length - 2);
    expect(summaryOf(comment.rewrittenAs(text).lenient.docComment)).toEqual(
      summaryOf(new InheritedText().of(comment, model)),
    );
  });
  fc.assert(property, { seed: 28, numRuns: 1000 });
  expect(replaced).toBeGreaterThan(700);
});
