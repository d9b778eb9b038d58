import { describe, expect, test } from 'vitest';
import { BROKEN, OPTIONS, scalesWith, VERSIONS, withExample } from '../scales.js';

const LIFT = 'export function lift(grams: number) {}';
const tsconfig = (options, rest = { include: ['src'] }) => ({
  'tsconfig.json': { compilerOptions: { ...OPTIONS, ...options }, ...rest },
});
const lifting = (specifier) => withExample(`import { lift } from '${specifier}';\nlift('1');`);

// In each project, line 4 of src/a.ts is wrong only if the compiler finds what it needs.
// prettier-ignore
const ROWS = [
  ['a relative import', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': LIFT }],
  ['a subpath, unbuilt', { 'src/a.ts': lifting('scales/b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales', exports: { './*': './dist/*.js' } } }],
  ['the source, not an old build', { 'src/a.ts': lifting('scales'), 'src/index.ts': LIFT, 'dist/index.d.ts': 'export function lift(a: string): void;' }],
  ["the compiler's condition", { 'src/a.ts': lifting('scales'), 'src/b.ts': LIFT, 'src/web.ts': 'export {};', 'package.json': { name: 'scales', exports: { browser: './dist/web.js', default: './dist/b.js' } } }],
  ['a file of a package without exports', { 'src/a.ts': lifting('scales/dist/b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales' } }],
  ['a subpath import', { 'src/a.ts': lifting('#b'), 'src/b.ts': LIFT, 'package.json': { name: 'scales', imports: { '#b': './src/b.ts' } } }],
  ['an installed package', { 'src/a.ts': lifting('cranes'), 'node_modules/cranes/index.d.ts': 'export function lift(a: number): void;' }],
  ['inherited paths', { 'src/a.ts': lifting('~/b'), 'src/b.ts': LIFT, ...tsconfig({}, { extends: './base/ts.json' }), 'base/ts.json': { compilerOptions: { paths: { '~/*': ['../src/*'] } } } }],
  ['a global of the project', { 'src/a.ts': withExample("\nlift('1');"), 'src/b.d.ts': 'declare function lift(a: number): void;' }],
  ['installed types', { 'src/a.ts': withExample("\nlift('1');"), 'node_modules/@types/cranes/index.d.ts': 'declare function lift(a: number): void;', ...tsconfig({ types: ['cranes'] }) }],
  ['an export that is passed on', { 'src/a.ts': `${withExample("\nlift('1');")}export * from './b';`, 'src/b.ts': LIFT }],
  ['an export under a reserved word', { 'src/a.ts': `${withExample("import { delete as lift } from './a.js';\nlift('1');")}export { weigh as delete };` }],
  ['a default export', { 'src/a.ts': withExample("\nlift('1');") + LIFT.replace('export', 'export default') }],
  ['CommonJS under nodenext', { 'src/a.ts': withExample("import { lift } from './b'; await 1;\nlift('1');"), 'src/b.ts': LIFT, 'package.json': {}, ...tsconfig({ module: 'nodenext', verbatimModuleSyntax: true }) }],
  ['options of a build', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': LIFT, ...tsconfig({ composite: true, rootDir: 'src', emitDeclarationOnly: true, isolatedDeclarations: true, noCheck: true }) }],
  ['a configuration that is referred to', { 'src/a.ts': lifting('b'), 'src/b.ts': LIFT, 'tsconfig.json': { files: [], references: [{ path: './app.json' }] }, 'app.json': { compilerOptions: { ...OPTIONS, paths: { b: ['./src/b.ts'] } } } }],
  ['other files that are wrong or do not parse', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': `${LIFT} lift();`, 'src/c.ts': 'const = ;' }],
  ['an imported file that does not parse', { 'src/a.ts': lifting('./b.js'), 'src/b.ts': `import './c';${LIFT}`, 'src/c.ts': '(' }],
  ['an addition to a module', { 'src/a.ts': withExample("import { lift } from 'cranes';\nlift('1');"), 'node_modules/cranes/index.d.ts': 'export {};', 'src/b.ts': "export {};\ndeclare module 'cranes' { function lift(a: number): void }" }],
  ['customConditions', { 'src/a.ts': lifting('scales'), 'src/web.ts': LIFT, 'src/b.ts': 'export {};', 'package.json': { name: 'scales', exports: { browser: './src/web.ts', default: './src/b.ts' } }, ...tsconfig({ customConditions: ['browser'] }) }],
  ['an unbuilt reference with its own paths', { 'src/a.ts': lifting('../lib/index.js'), 'src/b.ts': 'export function lift(a: string) {}', 'lib/index.ts': "export { lift } from '~/b';", 'lib/b.ts': LIFT, 'lib/tsconfig.json': { compilerOptions: { ...OPTIONS, composite: true, paths: { '~/*': ['./*'] } } }, ...tsconfig({ paths: { '~/*': ['./src/*'] } }, { include: ['src'], references: [{ path: './lib' }] }) }],
  ['a require of the package', { 'src/a.ts': withExample("const { lift } = require('scales');\nlift('1');", 'js'), 'src/index.ts': LIFT }],
  ['syntax that is newer than the target', { 'src/a.ts': withExample("import { lift } from './b.js'; 5n; [1].at(0);\nlift('1');"), 'src/b.ts': LIFT, ...tsconfig({ target: 'es2015' }) }],
  ['wide characters before it', { 'src/a.ts': withExample("import { lift } from './b.js'; 'é😀';\nlift('1');"), 'src/b.ts': LIFT }],
];

const inJavaScript = (more) =>
  `/**\n * @example\n * 1;\n * lift('1');\n * @param {number} grams\n */\n${more}`;

describe.each(VERSIONS)('with TypeScript %s', (version) => {
  const reportsOf = (files, paths = []) => scalesWith(files, { version }).reports({ all: true, paths });

  test.each(ROWS)('%s', async (_, files) => {
    expect(await reportsOf(files)).toEqual({ 'src/a.ts': '4:9 TS2345' });
  });

  // prettier-ignore
  test.each([
    ['a.js', inJavaScript("export function lift(grams) {}"), { 'src/jsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } } }],
    ['a.cjs', inJavaScript('function lift(grams) {}\nmodule.exports = { lift };'), {}],
    ['a.cjs', inJavaScript('function lift(grams) {}\nmodule.exports = lift;'), {}],
    ['a.svelte', `<script module lang="ts">${inJavaScript(LIFT)}</script>`, {}],
  ])('the exports of %s are in scope, with their types', async (name, text, files) => {
    expect(await reportsOf({ [`src/${name}`]: text, ...files }, [`src/${name}`])).toEqual({ [`src/${name}`]: '4:9 TS2345' });
  });

  test('a path may have spaces and brackets', async () => {
    expect(await reportsOf({ 'src/(a b)/[c] (1,2).ts': BROKEN })).toEqual({
      'src/(a b)/[c] (1,2).ts': '3:10 TS2345',
    });
  });

  test('each file is checked under its nearest tsconfig.json, and an example under its own options', async () => {
    const source = withExample('weigh(null);');
    const loose = { compilerOptions: { ...OPTIONS, strict: false } };
    const files = {
      'src/a.ts': source,
      'src/b.ts': withExample('// @strict: false\nweigh(null);'),
      'old/a.ts': source,
      'old/tsconfig.json': loose,
    };
    expect(await reportsOf(files)).toEqual({ 'src/a.ts': '3:10 TS2345' });
  });

  test('two packages may have the same # import', async () => {
    const member = (name) => ({
      [`src/${name}/package.json`]: { name, imports: { '#parts': './parts.ts' } },
      [`src/${name}/parts.ts`]: `export const ${name} = 1;`,
      [`src/${name}/index.ts`]: withExample(`import { ${name} } from '#parts';`),
    });
    expect(await reportsOf({ ...member('pan'), ...member('dial') })).toEqual({});
  });

  test('a global of one example holds for the rest of its comment, and for no other', async () => {
    const use = "'a'.grams;";
    const declaring = withExample(
      `${use}\n\`\`\`\n\`\`\`ts\ndeclare global { interface String { grams: 1 } }\n\`\`\`\n\`\`\`ts\n${use}`,
    );
    const files = {
      'src/a.ts': declaring,
      'src/b.ts': withExample(use),
      'src/c.test.ts': 'interface String { grams: 1 }',
    };
    expect(await reportsOf(files)).toEqual({ 'src/a.ts': '3:8 TS2339', 'src/b.ts': '3:8 TS2339' });
  });
});

test('a tsconfig.json that is no JSON never passes for clean', async () => {
  await expect(scalesWith({ 'src/a.ts': BROKEN, 'tsconfig.json': '{' }).reports()).rejects.toThrow(
    /tsconfig\.json:1:2/,
  );
});

test('an option that version 6 deprecates still holds there', async () => {
  const files = { 'src/a.ts': lifting('b'), 'src/b.ts': LIFT, ...tsconfig({ baseUrl: 'src' }) };
  expect(await scalesWith(files).reports()).toEqual({ 'src/a.ts': '4:9 TS2345' });
});
