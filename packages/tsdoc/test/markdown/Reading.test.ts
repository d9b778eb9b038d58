import { expect, test } from 'vitest';
import { extentOf, foreignBlocksOf, proseOf, readComment } from '../../src/internal.js';
import { parse } from '../sketch.js';

function read(body) {
  const { docComment, sourceRange } = parse(body, 'lenient');
  const written = ({ pos, end }) => sourceRange.buffer.slice(pos, end).replace(/\n \* ?/g, '⏎');
  return { docComment, written, readings: readComment(docComment, { htmlBlocks: true, math: true }) };
}

test.each([
  ['a⏎b⏎⏎# c #', ['paragraph a⏎b', 'heading c']],
  ['- a⏎⏎      b⏎> 1. c', ['- paragraph a', '- indented     b', '> 1. paragraph c']],
  ['[^a]: b⏎⏎    c', ['[^a]: paragraph b', '[^a]: paragraph c']],
  ['[a]: b⏎"c"⏎d', ['definition [a]: b⏎"c"', 'paragraph d']],
  ['a | b⏎-|-⏎c', ['table a | b⏎-|-⏎c']],
  ['$$⏎a⏎$$⏎<div>⏎b', ['math $$⏎a⏎$$', 'html <div>⏎b']],
  ['a {@link B |⏎# c} @beta d', ['paragraph a {@link B |⏎# c} @beta d']],
  ['@param a - # b⏎      - c', ['paragraph # b', '- paragraph c']],
  ['@example A⏎b(1);⏎⏎So it is done.', ['bare b(1);', 'paragraph So it is done.']],
  ['@defaultValue 2 * 3', ['value 2 * 3']],
  [`${'> '.repeat(34)}a`, [`${'> '.repeat(32)}paragraph > > a`]],
])('the leaves of %j, by their place in the source', (body, expected) => {
  const { readings, written } = read(body);
  const leaves = readings.flatMap(({ leaves, text }) =>
    leaves
      .filter(({ kind }) => kind !== 'blank')
      .map((leaf) =>
        [
          ...leaf.containers.map(({ marker }) => marker),
          leaf.form ?? leaf.kind,
          written(text.inSource(extentOf(leaf))),
        ].join(' '),
      ),
  );
  expect(leaves).toEqual(expected);
});

test.each([
  ['`a⏎b` <c d="`"> `', ['code `a⏎b`', 'html <c d="`">']],
  [
    '[a](<b c> "d") ![e][F] [g]⏎⏎[f]: h',
    ['linkStart [', 'linkEnd ](<b c> "d")', 'linkStart ![', 'linkEnd ][F]'],
  ],
  ['<https://a.test> <a@b.test> <svg:path>', ['autolink <https://a.test>', 'autolink <a@b.test>']],
  ['$a_{b}$, but $5 or $6 and ${b}', ['math $a_{b}$']],
  ['a\\⏎b[^c] {@link D}', ['hardBreak \\', 'footnote [^c]', 'tag {@link D}']],
])('the spans of %j', (body, expected) => {
  const {
    readings: [reading],
    written,
  } = read(body);
  const spans = reading.leaves.flatMap(proseOf).flatMap((lines) => reading.spansOn(lines));
  const shown = spans.map((span) => `${span.kind} ${written(reading.text.inSource(span)).trimEnd()}`);
  expect(shown.filter((span) => !span.startsWith('text'))).toEqual(expected);
});

test.each([
  ['@since 1⏎more⏎@beta⏎text⏎@return a', ['@since 1⏎more⏎']],
  ['@default 1⏎@defaultValue 2', ['@default 1⏎']],
  ['@example [1]⏎@example [a]⏎@see b', ['@example [1]⏎']],
  ['a⏎@x-logo b⏎@see @todo c⏎@acme/kit d', ['@x-logo b⏎']],
  ['```⏎@since 1⏎```⏎@example⏎class A {⏎  @Input b;⏎}', []],
])('the foreign blocks of %j', (body, expected) => {
  const { docComment, written } = read(body);
  expect(foreignBlocksOf(docComment).map(written)).toEqual(expected);
});
