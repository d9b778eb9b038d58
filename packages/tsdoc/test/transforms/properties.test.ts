import fc from 'fast-check';
import { test } from 'vitest';
import { anyComment } from '../arbitraryComments.js';
import { writtenComment } from '../format/arbitraryDocuments.js';
import { transformPromises } from './promises.js';

test.each(Object.entries(transformPromises))('%s', (_, promise) => {
  fc.assert(fc.property(fc.oneof(anyComment, writtenComment), promise), { seed: 50, numRuns: 500 });
});
