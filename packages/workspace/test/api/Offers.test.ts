import { expect, test } from 'vitest';
import { projectWith } from '../project.js';

const CONFIG = { 'tsdoc-kit.json': { rules: { 'tsdoc/require-doc': ['error', { publicOnly: true }] } } };
const TWO = 'export const a = 1;\nexport const b = 1;';

// prettier-ignore
test.each([
  ['what an entry point offers', { 'package.json': {}, 'index.ts': "export { b } from './two';", 'two.ts': TWO, 'test/two.ts': TWO }, ['two.ts:2']],
  ['the members of a base', { 'package.json': {}, 'index.ts': 'class B {\nm() {} }\nclass C { m() {} }\n/** A. */ export class A extends B {}' }, ['index.ts:2']],
  ['nothing in the private parts of a workspace', { 'package.json': { private: true, workspaces: ['*'] }, 'two.ts': TWO, 'p/package.json': {}, 'p/index.ts': TWO, 'q/package.json': { private: true }, 'q/index.ts': TWO }, ['p/index.ts:1', 'p/index.ts:2']],
  ['every export where no entry point is known', { 'two.ts': TWO }, ['two.ts:1', 'two.ts:2']],
])('publicOnly asks for %s', (_, files, expected) => {
  const problems = projectWith({ ...CONFIG, ...files }).problems();
  expect(problems).toEqual(expected.map((place) => `${place} tsdoc/require-doc`));
});
