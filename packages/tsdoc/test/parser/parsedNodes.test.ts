import { expect, test } from 'vitest';
import * as tsdoc from '../../src/index.js';
import { nodesUnder } from '../outline.js';
import { parse } from '../sketch.js';

const { configuration, docComment } = parse('Use `a` on {@link Kiln.fire}.⏎@param b - C⏎@remarks D');
const blockTag = new tsdoc.DocBlockTag({ configuration, tagName: '@param' });
const values = {
  configuration,
  blockTag,
  tagName: '@link',
  text: '',
  code: '',
  identifier: 'a',
  parameterName: 'a',
};

test.each([
  ...['PlainText', 'SoftBreak', 'Paragraph', 'Section', 'CodeSpan', 'BlockTag', 'Block', 'ParamBlock'],
  ...['LinkTag', 'DeclarationReference', 'MemberReference', 'MemberIdentifier'],
])('a parsed %s has the class and the fields of a built one', (kind) => {
  const parsed = nodesUnder(docComment).find((node) => node.kind === kind);
  const built = new tsdoc[`Doc${kind}`](values);
  expect(Object.getPrototypeOf(parsed)).toBe(Object.getPrototypeOf(built));
  // Parsed prose keeps no copy of its text.
  const fields = Object.keys(built).filter((key) => key !== '_text');
  expect(Object.keys(parsed).sort()).toEqual(fields.sort());
});
