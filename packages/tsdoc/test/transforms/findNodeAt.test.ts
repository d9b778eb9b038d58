import { expect, test } from 'vitest';
import { findNodeAt, TextRange, TSDocParser } from '../../src/index.js';

const parser = new TSDocParser();

// "‸" stands before the character that is asked for.
test.each([
  ['/** A ‸kiln */', 'PlainText', 'A kiln'],
  ['/** {@link Kiln.f‸ire | it} */', 'MemberIdentifier', 'fire'],
  ['/** {@link Kiln | i‸t} */', 'LinkTag', '{@link Kiln | it}'],
  ['/** `a`‸`b` */', 'CodeSpan', '`b`'],
  ['/** <a h‸ref="b"> */', 'HtmlAttribute', 'href="b"'],
  ['/** A ‸@beta b */', 'BlockTag', '@beta'],
  ['/** @param ‸a - A */', 'ParamBlock', '@param a - A'],
  ['/** @param a - A @returns ‸`b` @param c - C */', 'CodeSpan', '`b`'],
  ['/** @returns ‸`a` @returns b */', 'CodeSpan', '`a`'],
  ['/‸** A */', 'Comment', '/** A */'],
  ['/** A */‸', undefined, undefined],
  ['‸ /** A */', undefined, undefined],
])('%s', (marked, kind, text) => {
  const node = findNodeAt(parser.parseString(marked.replace('‸', '')).docComment, marked.indexOf('‸'));
  expect([node?.kind, node?.textRange.toString()]).toEqual([kind, text]);
});

test('an offset counts from the start of the file', () => {
  const file = 'let a;\r\n/**\r\n * `b`\r\n */';
  const { docComment } = parser.parseRange(TextRange.fromStringRange(file, 8, file.length));
  expect(findNodeAt(docComment, file.indexOf('b')).code).toBe('b');
});

test('a node that came from another comment is not found', () => {
  const { docComment } = parser.parseString('/** A long summary */');
  docComment.returnsBlock = parser.parseString('/** @returns */').docComment.returnsBlock;
  expect(findNodeAt(docComment, 5).text).toBe('A long summary');
});
