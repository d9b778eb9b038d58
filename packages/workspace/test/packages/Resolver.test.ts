import { expect, test } from 'vitest';
import { relativePath } from '../../src/files/paths.js';
import { Workspace } from '../../src/Workspace.js';
import { projectWith } from '../project.js';

const tsconfig = (compilerOptions, rest) => ({ 'tsconfig.json': { compilerOptions, ...rest } });

// prettier-ignore
test.each([
  ['rootDirs', './b.js', 'gen/b.ts', tsconfig({ rootDirs: ['src', 'gen'] })],
  ['the longest alias', '@/x/b', 'y/b.ts', { ...tsconfig({ paths: { '@/*': ['./*'], '@/x/*': ['gone/*', 'y/*'] } }), 'x/b.ts': '' }],
  ['baseUrl', 'b', 'lib/b/index.ts', tsconfig({ baseUrl: 'lib' })],
  ['an alias beside a base that is missing', 'b', 'c.ts', tsconfig({ paths: { b: ['./c.ts'] } }, { extends: ['gone', './tsconfig.json'] })],
  ['an alias to declarations', '@/types/b', 'types/b.d.ts', { ...tsconfig({ paths: { '@/*': ['./*'] } }), 'package.json': {}, 'src/b.ts': '' }],
  ['a reference within a reference', 'b', 'c.ts', { ...tsconfig({}, { files: [], references: [{ path: 'one' }] }), 'one/tsconfig.json': { files: [], references: [{ path: '../two.json' }, { path: '..' }] }, 'two.json': { include: ['src'], compilerOptions: { paths: { b: ['./c'] } } } }],
  ['a "#" in a path', './F#/b', 'src/F#/b.ts', {}],
  ['subpath imports that are not built', '#x/b', 'src/x/b.ts', { 'package.json': { imports: { '#x/*': './dist/x/*.js' } } }],
])('%s', (_, specifier, expected, files) => {
  const all = Object.entries({ 'src/a.ts': '', [expected]: '', ...files });
  const { pathOf } = projectWith(Object.fromEntries(all.map(([name, content]) => [`C#/${name}`, content])));
  const { resolver } = new Workspace({ folder: pathOf('C#') }).modules;
  expect(relativePath(resolver.resolve(specifier, pathOf('C#/src/a.ts')), pathOf('C#'))).toBe(expected);
});
