import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatComment } from '../../src/index.js';
import { formatRequest, hoverRequest } from './arbitraryDocuments.js';
import { editRequest } from './edits.js';
import {
  formatPromises,
  hoverPromises,
  preservePromises,
  soundEditPromises,
  soundEditRequest,
  wrapPromises,
  wrapRequest,
} from './promises.js';

describe.each([
  ['formatComment', formatRequest, formatPromises],
  ['formatComment on a document', wrapRequest, wrapPromises],
  ['formatComment before the compiler', hoverRequest, hoverPromises],
  ['the preserving layout', editRequest, preservePromises],
  ['the preserving layout of a sound comment', soundEditRequest, soundEditPromises],
])('%s', (_, request, promises) => {
  test.each(Object.entries(promises))('%s', (_, promise) => {
    fc.assert(fc.property(request, promise), { seed: 30, numRuns: 1500 });
  });
});

test.each([
  ['requests', formatRequest],
  ['requests for a hover', hoverRequest],
])('most %s give the formatter something to change', (_, request) => {
  const requests = fc.sample(request, { seed: 30, numRuns: 300 });
  const changed = requests.filter(({ text, ...options }) => formatComment(text, options) !== text);
  expect(changed.length).toBeGreaterThan(requests.length * 0.7);
});
