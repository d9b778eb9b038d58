import { expect, test } from 'vitest';
import { TextRange, TSDocParser } from '../../../../src/index.js';
import { builderFor } from '../../../format/edits.js';
import { edits, preserving } from './editing.js';

const addReturns = (comment, { block }) => (comment.returnsBlock = block('@returns', 'B⏎C'));

edits('new lines follow the old', addReturns, [
  ['/**⏎\t * A⏎\t */', '/**⏎\t * A⏎\t *⏎\t * @returns B⏎\t * C⏎\t */'],
  ['/**\r⏎ * A\r⏎ */', '/**\r⏎ * A\r⏎ *\r⏎ * @returns B\r⏎ * C\r⏎ */'],
  ['/**⏎* A  ⏎     * a⏎*/', '/**⏎* A  ⏎     * a⏎*⏎* @returns B⏎* C⏎*/'],
  ['/**⏎  A⏎*/', '/**⏎  A⏎⏎  @returns B⏎  C⏎*/'],
  ['/** A⏎ * a */', '/** A⏎ * a⏎ *⏎ * @returns B⏎ * C */'],
]);

edits('a one-line comment unfolds', addReturns, [
  ['/** A */', 'A⏎⏎@returns B⏎C'],
  ['/** */', '@returns B⏎C'],
  ['/**⏎ */', '@returns B⏎C'],
  ['/** A @beta */', 'A @beta⏎⏎@returns B⏎C'],
]);

edits('one line is enough', (comment, { section }) => (comment.summarySection = section('New')), [
  ['/** Old */', '/** New */'],
  ['/**Old*/', '/** New */'],
  ['/** */', '/** New */'],
]);

edits(
  'a star at the start of a new line is no margin',
  (comment, { section }) => (comment.summarySection = section('* a')),
  [['/**⏎  A⏎*/', '/**⏎* * a⏎*/']],
);

edits('nothing is left', (comment) => comment.summarySection.clearNodes(), [
  ['/** A */', '/** */'],
  ['A', '/**⏎ */'],
]);

test('a one-line comment takes its indentation and line end from the file', () => {
  const file = 'class A {\r\n\t/** A */\r\n\tb() {}\r\n}';
  const range = TextRange.fromStringRange(file, file.indexOf('/**'), file.indexOf('*/') + 2);
  const { docComment } = new TSDocParser().parseRange(range);
  addReturns(docComment, builderFor(docComment));
  expect(preserving.renderDocComment(docComment)).toBe(
    '/**\r\n\t * A\r\n\t *\r\n\t * @returns B\r\n\t * C\r\n\t */',
  );
});

edits('a no-break space is no margin', (comment, { tag }) => comment.modifierTagSet.addTag(tag('@beta')), [
  ['/**⏎ \u00a0A⏎*/', '/**⏎ \u00a0A⏎⏎ @beta⏎*/'],
]);

edits(
  'every line of a new fence has a star, so that no margin gets into it',
  (comment, { node }) => comment.summarySection.appendNode(node('FencedCode', { language: '', code: 'b\n' })),
  [['/**⏎      A⏎*/', '/**⏎      A⏎⏎* ```⏎* b⏎* ```⏎*/']],
);
