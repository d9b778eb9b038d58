import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TSDocConfiguration, TSDocParser } from '../../src/index.js';
import { anyComment } from '../arbitraryComments.js';
import { tsdocComment } from './arbitraryTsdoc.js';
import { assertSameInBothDialects, parserPromises } from './promises.js';

test.each(Object.entries(parserPromises))('%s', (_, promise) => {
  fc.assert(
    fc.property(
      fc.oneof({ weight: 5, arbitrary: anyComment }, { weight: 1, arbitrary: tsdocComment }),
      (text) => void promise(text),
    ),
    { seed: 20, numRuns: 3000 },
  );
});

test('comments from the grammar are mostly valid, and those have the same tree in both dialects', () => {
  const numRuns = 3000;
  let valid = 0;
  const property = fc.property(tsdocComment, (text) => {
    if (assertSameInBothDialects(text)) valid++;
  });
  fc.assert(property, { seed: 22, numRuns });
  expect(valid / numRuns).toBeGreaterThan(0.9);
});

test.each(['strict', 'lenient'] as const)('%s gives a tree for any string', (dialect) => {
  const parser = new TSDocParser(new TSDocConfiguration({ dialect }));
  const property = fc.property(fc.string({ unit: 'binary' }), fc.string(), (a, b) => {
    for (const text of [a, `/**${b}${a}*/`]) expect(parser.parseString(text).docComment.kind).toBe('Comment');
  });
  fc.assert(property, { seed: 21, numRuns: 1000 });
});
