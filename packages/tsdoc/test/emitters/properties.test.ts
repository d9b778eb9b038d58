import fc from 'fast-check';
import { describe, test } from 'vitest';
import { anyComment } from '../arbitraryComments.js';
import { writtenComment } from '../format/arbitraryDocuments.js';
import { asComment, hostileText, markdownDocument } from './arbitraryMarkdown.js';
import { builtNodePromises, emitterPromises, markdownPromises } from './promises.js';

describe.each([
  ['a comment', fc.oneof(anyComment, writtenComment, hostileText.map(asComment)), emitterPromises],
  ['a Markdown document', markdownDocument, markdownPromises],
  ['a built node', hostileText, builtNodePromises],
])('for %s', (_, input, promises) => {
  test.each(Object.entries(promises))('%s', (_, promise) => {
    fc.assert(fc.property(input, promise), { seed: 40, numRuns: 1000 });
  });
});
