import fc from 'fast-check';
import { test } from 'vitest';
import { closedComment } from '../../tsdoc/test/arbitraryComments.js';
import { writtenComment } from '../../tsdoc/test/format/arbitraryDocuments.js';
import { jsdocComment } from './arbitraryJsdoc.js';
import { checkFixes } from './promises.js';

test.each([
  ['awkward', closedComment],
  ['Markdown', writtenComment],
  ['JSDoc', jsdocComment],
])('the fixes keep their promises on %s comments', (_, comments) => {
  fc.assert(fc.property(comments, checkFixes), { seed: 60, numRuns: 400 });
});
