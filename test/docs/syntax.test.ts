import { expect, test } from 'vitest';
import { StandardTags } from '@tsdoc-kit/tsdoc';
import { idsOf, parse, sketch } from '../../packages/tsdoc/test/sketch.js';
import { rowsOf } from './tables.js';

const rows = rowsOf('syntax.md');
const table = (columns) => rows.filter((row) => row.columns === columns).map((row) => row.cells);

function read(body, dialect) {
  const context = parse(body, dialect);
  return [sketch(context.docComment), ...new Set(idsOf(context))];
}

test.each(table('Written,Tree'))('both dialects read %s', ([body], tree) => {
  expect(read(body, 'strict')).toEqual(tree);
  expect(read(body, 'lenient')).toEqual(tree);
});

test.each(table('Written,Strict,Lenient'))('the dialects differ on %s', ([body], strictIds, lenient) => {
  expect(strictIds).not.toEqual([]);
  expect(read(body, 'strict').slice(1)).toEqual(strictIds);
  expect(read(body, 'lenient')).toEqual(lenient);
});

test('the page lists every standard tag', () => {
  const standard = StandardTags.allDefinitions.map(({ tagName }) => tagName);
  expect(table('Kind,Standard tags').flat(2).sort()).toEqual(standard.sort());
});
