import fc from 'fast-check';
import { describe, test } from 'vitest';
import { formatRequest } from './arbitraryDocuments.js';
import { editRequest } from './edits.js';
import { formatPromises, preservePromises } from './promises.js';

describe.each([
  ['formatComment', formatRequest, formatPromises],
  ['the preserving layout', editRequest, preservePromises],
])('%s', (_, request, promises) => {
  test.each(Object.entries(promises))('%s', (_, promise) => {
    fc.assert(fc.property(request, promise), { seed: 30, numRuns: 1500 });
  });
});
