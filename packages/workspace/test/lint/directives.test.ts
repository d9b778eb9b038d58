import { expect, test } from 'vitest';
import { projectWith, WRONG } from '../project.js';

test.each([
  ['// oxlint-disable-next-line tsdoc/syntax', 0],
  ['/* oxlint-disable */', 0],
  ['// oxlint-disable tsdoc/syntax -- why', 0],
  ['// oxlint-disable\n// oxlint-enable', 1],
  ['// oxlint-disable-next-line no-console', 1],
  ['/* oxlint tsdoc/syntax: off */', 1],
])('after %j, %i problems are left', (directive, count) => {
  expect(projectWith({ 'a.ts': `${directive}\n${WRONG}` }).problems()).toHaveLength(count);
});
