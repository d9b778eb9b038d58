import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DocNodeKind, DocPlainText, TSDocConfiguration, TSDocParser } from '../../../src/index.js';
import { commentWithNote } from '../../customNodes.js';
import { parse } from '../../sketch.js';

// Users have stored trees like this one. Never change it: another shape needs another version, and a migration.
const stored = JSON.parse(readFileSync(new URL('version1.json', import.meta.url), 'utf8'));

const kindsIn = ({ kind, children = [] }) => [kind, ...children.flatMap(kindsIn)];

test('a tree stored in version 1 still matches', () => {
  const parser = new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' }));
  // The wording of a message is no part of the format.
  const unworded = (tree) => JSON.stringify(tree, (key, value) => (key === 'errorMessage' ? '' : value));
  expect(JSON.parse(unworded(parser.parseString(stored.comment).docComment))).toEqual(
    JSON.parse(unworded(stored.tree)),
  );
});

test('the stored tree has every kind that a comment can hold', () => {
  expect(new Set([...kindsIn(stored.tree), 'Excerpt'])).toEqual(new Set(Object.values(DocNodeKind)));
});

test('any node can be the root, and a built one has no range', () => {
  const node = new DocPlainText({ configuration: new TSDocConfiguration(), text: 'a' });
  expect(node.toJSON()).toStrictEqual({ formatVersion: 1, kind: 'PlainText', text: 'a' });
});

test('a repeated block is kept', () => {
  const { children } = parse('@returns A⏎@returns B').docComment.toJSON();
  expect(children.map(({ kind }) => kind)).toEqual(['Section', 'Block', 'Block']);
});

test('a custom node has its kind and children, and whatever its own toJSON adds', () => {
  const comment = commentWithNote();
  const noteIn = (tree) => tree.children[0].children[1];
  expect(kindsIn(noteIn(comment.toJSON())).join()).toBe(
    'Note,Paragraph,PlainText,Emphasis,PlainText,Paragraph,PlainText',
  );

  const note = comment.summarySection.nodes[1];
  const standard = note.toJSON();
  note.toJSON = () => ({ ...standard, tone: 'warning' });
  expect(noteIn(comment.toJSON())).toStrictEqual({
    kind: 'Note',
    children: standard.children,
    tone: 'warning',
  });
});

test("a custom node's own `_source` is not taken for its place in a comment", () => {
  const note = commentWithNote().summarySection.nodes[1];
  expect(Object.keys(note.toJSON())).toEqual(['formatVersion', 'kind', 'children']);
});
