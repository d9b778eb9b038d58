import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { projectWith } from '../running.js';

const HALF = '/** A. */\nexport const a = 1;\nexport const b = 1;\n';

/** The items, each with a "!" if it lacks a comment. */
function itemsOf(files, ...args) {
  const { items } = projectWith(files).json('coverage', ...args);
  return items.map(({ name, documented }) => name + (documented ? '' : '!')).join(' ');
}

// prettier-ignore
test.each([
  ['public members', 'export class A { constructor(public p: 1, q: 1) {} m() {} private n() {} protected o() {} }', '', 'A! A.p! A.m!'],
  ['overloads and accessors', '/** F. */ export function f(): 1; export function f(a?: 1) {}\nexport class A { /** G. */ get g() {} set g(v) {} }', '', 'f A! A.g'],
  ['merged declarations', 'export interface A { m: 1 }\n/** A. */ export interface A { n: 1 }\nexport namespace A { export const o = 1 }', '', 'A A.m! A.n! A.o!'],
  ['a new name', "export { A as B } from './b';", '/** A. */ export enum A { x }\nexport const unseen = 1;', 'B B.x!'],
  ['two names', "export { A, A as B } from './b';", 'export enum A { x }', 'A! A.x! B!'],
  ['an import that is passed on', "import A from './b'; export { A };", '/** A. */ export default class { m() {} }', 'A A.m!'],
  ['a comment on an export list', 'const a = 1, b = 2;\n/** A. */ export { a };\nexport default b;', '', 'a default!'],
  ['a pattern', '/** Both. */ export const { a, b } = make();', '', 'a b'],
  ['a module as a namespace', "/** B. */ export * as b from './b';", "export const c = 1; export * as self from './b';", 'b b.c! b.self!'],
  ['a circle of barrels', "export * from './b'; export const a = 1;", "export * from './index'; export const b = 1;", 'a! b!'],
  ['what is internal', "/** @internal */ export { b } from './b';\n/** @internal */ export class C { m() {} }\nexport class A { /** @internal */ m() {} }", 'export const b = 1;', 'A!'],
  ['what other packages declare', "export * from 'gears'; export { x } from 'missing'; export const a = 1;", '', 'a!'],
  ['an inherited comment', "import type { B } from './b'; export class A implements B { m() {} }", 'export interface B { /** M. */ m(): void }', 'A! A.m'],
  ['an assigned export', 'declare function a(): 1; declare namespace a { const b: 1 } export = a;', '', 'a! a.b!'],
])('%s', (_, index, b, expected) => {
  const gears = { 'node_modules/gears/package.json': {}, 'node_modules/gears/index.d.ts': 'export class Cog {}' };
  expect(itemsOf({ 'index.ts': index, 'b.ts': b, ...gears }, 'index.ts')).toBe(expected);
});

// prettier-ignore
test.each([
  ['rootDir and outDir', { types: 'out/main.d.ts' }, { 'tsconfig.json': { extends: './base.json' }, 'base.json': { compilerOptions: { rootDir: 'code', outDir: 'out' } }, 'code/main.ts': HALF }],
  ["a bundler's usual folders", { exports: { import: './dist/esm/index.mjs' } }, { 'src/index.ts': HALF, 'dist/esm/index.mjs': 'export const stale = 1;' }],
  ['the general condition, not a variant', { exports: { browser: './web.ts', import: './a.ts' } }, { 'a.ts': HALF, 'web.ts': 'export const web = 1;' }],
  ['a source itself', { main: 'lib.ts' }, { 'lib.ts': HALF }],
  ['declarations without a source', { main: 'lib/a' }, { 'lib/a.d.ts': HALF.replaceAll(' = 1', ': 1') }],
  ['CommonJS', {}, { 'index.js': '/** A. */\nexports.a = 1;\nexports.b = 1;' }],
  ['two entry points with the same exports', { exports: { '.': './a.ts', './b': './b.ts', './package.json': './package.json' } }, { 'a.ts': HALF, 'b.ts': "export * from './a';" }],
  ['a pattern, less what is withheld', { exports: { './*': './dist/*.js', './inner/*': null } }, { 'src/x/a.ts': HALF, 'src/inner/c.ts': 'export const c = 1;' }],
])('package.json leads to the entry points by %s', (_, manifest, files) => {
  expect(itemsOf({ 'package.json': manifest, ...files })).toBe('a b!');
});

test('the kinds that require-doc is given count', () => {
  const config = { rules: { 'tsdoc/require-doc': ['error', { kinds: ['class'] }] } };
  expect(itemsOf({ 'a.ts': 'export class A { m() {} }', 'tsdoc-kit.json': config }, 'a.ts')).toBe('A!');
});

test.each([
  ['package.json', { workspaces: ['packages/*'] }],
  ['pnpm-workspace.yaml', "packages:\n  - 'packages/*' # all\n  - '!packages/gone'\nother:\n  - tools\n"],
])('a workspace in %s gives a row for each public package', (name, content) => {
  const member = (folder, manifest) => ({
    [`${folder}/package.json`]: manifest,
    [`${folder}/index.ts`]: HALF,
  });
  const { run } = projectWith({
    [name]: content,
    ...member('packages/a', { name: 'a' }),
    ...member('packages/b', { name: 'b' }),
    ...member('packages/c', { name: 'c', private: true }),
    ...member('tools', { name: 'tools' }),
    'packages/b/index.ts': "export * from 'a';\n/** C. */\nexport const c = 1;",
  });
  expect(run(['coverage']).stdout).toBe(`Without a doc comment
  packages/a/index.ts:3  variable  b

By package
   50.0%  1/2  a
  100.0%  1/1  b

Documented: 66.6%, 2 of 3 items.
`);
});

test.each([
  [{ 'a.ts': HALF }, ['a.ts', '--min', '50'], 0, ''],
  [{ 'a.ts': HALF }, ['a.ts', '--min', '50.1'], 1, '50.0% is less than --min 50.1.'],
  [{ 'a.ts': "export * from './b';", 'b.ts': '(' }, ['a.ts'], 1, 'b.ts is not counted. Parsing error'],
  [{ 'package.json': {} }, [], 2, 'lead to no entry point'],
  [{ 'package.json': '{ "main" }' }, [], 2, 'package.json:1:10'],
])('the status for %j with %j', (files, args, status, complaint) => {
  expect(projectWith(files).run(['coverage', ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(complaint),
  });
});

test('in Markdown a name stays text', () => {
  const { run } = projectWith({ 'a.ts': '/** A. */ export interface A { "`|<b>@all": 1 }' });
  const html = new MarkdownIt({ html: true }).render(
    run(['coverage', 'a.ts', '--format', 'markdown']).stdout,
  );
  expect(html).toContain('<td><code>A.`|&lt;b&gt;@all</code></td>');
});
