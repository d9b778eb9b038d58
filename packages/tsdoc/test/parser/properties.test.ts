import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TSDocConfiguration, TSDocParser } from '../../src/index.js';
import { anyComment } from '../arbitraryComments.js';
import { parserPromises } from './promises.js';

test.each(Object.entries(parserPromises))('%s', (_, promise) => {
  fc.assert(
    fc.property(anyComment, (text) => void promise(text)),
    { seed: 20, numRuns: 3000 },
  );
});

test.each(['strict', 'lenient'] as const)('%s gives a tree for any string', (dialect) => {
  const parser = new TSDocParser(new TSDocConfiguration({ dialect }));
  const property = fc.property(fc.string({ unit: 'binary' }), fc.string(), (a, b) => {
    for (const text of [a, `/**${b}${a}*/`]) expect(parser.parseString(text).docComment.kind).toBe('Comment');
  });
  fc.assert(property, { seed: 21, numRuns: 1000 });
});
