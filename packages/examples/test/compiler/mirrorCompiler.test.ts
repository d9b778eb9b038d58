import { expect, test } from 'vitest';
import { BROKEN, OPTIONS, scalesWith, withExample } from '../scales.js';

const LIFT = 'export function lift(grams: number) {}';
const tsconfig = (options, rest = { include: ['src'] }) => ({
  'tsconfig.json': { compilerOptions: { ...OPTIONS, ...options }, ...rest },
});
const lifting = (specifier) => withExample(`import { lift } from '${specifier}';\nlift('1');`);

// In each project, line 4 of src/a.ts is wrong only if the compiler finds what it needs.
// prettier-ignore
test.each([
  ['a relative import', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': LIFT }],
  ['a subpath, unbuilt', { 'src/a.ts': lifting('scales/b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales', exports: { './*': './dist/*.js' } } }],
  ['the source, not an old build', { 'src/a.ts': lifting('scales'), 'src/index.ts': LIFT, 'dist/index.d.ts': 'export function lift(a: string): void;' }],
  ["the compiler's condition", { 'src/a.ts': lifting('scales'), 'src/b.ts': LIFT, 'src/web.ts': 'export {};', 'package.json': { name: 'scales', exports: { browser: './dist/web.js', default: './dist/b.js' } } }],
  ['a file of a package without exports', { 'src/a.ts': lifting('scales/dist/b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales' } }],
  ['a subpath import', { 'src/a.ts': lifting('#b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales', imports: { '#b': './src/b.ts' } } }],
  ['an installed package', { 'src/a.ts': lifting('cranes'), 'node_modules/cranes/index.d.ts': 'export function lift(a: number): void;' }],
  ['inherited paths', { 'src/a.ts': lifting('~/b'), 'src/b.ts': LIFT, ...tsconfig({}, { extends: './base/ts.json' }), 'base/ts.json': { compilerOptions: { paths: { '~/*': ['../src/*'] } } } }],
  ['a deprecated option', { 'src/a.ts': lifting('b'), 'src/b.ts': LIFT, ...tsconfig({ baseUrl: 'src' }) }],
  ['a global of the project', { 'src/a.ts': withExample("\nlift('1');"), 'src/b.d.ts': 'declare function lift(a: number): void;' }],
  ['installed types', { 'src/a.ts': withExample("\nlift('1');"), 'node_modules/@types/cranes/index.d.ts': 'declare function lift(a: number): void;', ...tsconfig({ types: ['cranes'] }) }],
  ['an export that is passed on', { 'src/a.ts': `${withExample("\nlift('1');")}export * from './b';`, 'src/b.ts': LIFT }],
  ['an export under a reserved word', { 'src/a.ts': `${withExample("import { delete as lift } from './a.js';\nlift('1');")}export { weigh as delete };` }],
  ['a default export', { 'src/a.ts': withExample("\nlift('1');") + LIFT.replace('export', 'export default') }],
  ['CommonJS under nodenext', { 'src/a.ts': withExample("import { lift } from './b'; await 1;\nlift('1');"), 'src/b.ts': LIFT, 'package.json': {}, ...tsconfig({ module: 'nodenext', verbatimModuleSyntax: true }) }],
  ['options of a build', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': LIFT, ...tsconfig({ composite: true, rootDir: 'src', emitDeclarationOnly: true, isolatedDeclarations: true, noCheck: true }) }],
  ['a configuration that is referred to', { 'src/a.ts': lifting('b'), 'src/b.ts': LIFT, 'tsconfig.json': { files: [], references: [{ path: './app.json' }] }, 'app.json': { compilerOptions: { ...OPTIONS, paths: { b: ['./src/b.ts'] } } } }],
  ['other files that are wrong or do not parse', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': `${LIFT} lift();`, 'src/c.ts': 'const = ;' }],
])('%s', async (_, files) => {
  expect(await scalesWith(files).reports()).toEqual({ 'src/a.ts': '4:9 TS2345' });
});

test('a path may have spaces and brackets', async () => {
  expect(await scalesWith({ 'src/(a b)/[c] (1,2).ts': BROKEN }).reports()).toEqual({
    'src/(a b)/[c] (1,2).ts': '3:10 TS2345',
  });
});

test('each file is checked under its nearest tsconfig.json', async () => {
  const source = withExample('weigh(null);');
  const loose = { compilerOptions: { ...OPTIONS, strict: false } };
  const files = { 'src/a.ts': source, 'old/a.ts': source, 'old/tsconfig.json': loose };
  expect(await scalesWith(files).reports()).toEqual({ 'src/a.ts': '3:10 TS2345' });
});

test.each([
  ['an unknown option', tsconfig({ stricter: true }), /tsconfig\.json:\d+:\d+: TS5025/],
  ['types that are not installed', tsconfig({ types: ['cranes'] }), /TS2688/],
  [
    'a missing base',
    tsconfig({}, { extends: './base.json' }),
    /under tsconfig\.json\.\nTS5083: .*base\.json/,
  ],
  ['broken JSON', { 'tsconfig.json': '{' }, /tsconfig\.json:1:2/],
  ['an imported file that does not parse', { 'src/b.ts': "import './c';", 'src/c.ts': '(' }, /c\.ts:1:2: TS/],
])('%s never passes for clean', async (_, files, cause) => {
  await expect(scalesWith({ 'src/a.ts': BROKEN, ...files }).reports()).rejects.toThrow(cause);
});
