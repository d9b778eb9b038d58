import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findFiles } from '../../src/config/findFiles.js';
import { FileSystem } from '../../src/files/FileSystem.js';
import { relativePath } from '../../src/files/paths.js';
import { projectWith } from '../../../cli/test/running.js';

function found(files, places, config = {}, prepare = () => {}) {
  const { folder, pathOf } = projectWith(files);
  prepare(pathOf);
  return findFiles(new FileSystem(), places.map(pathOf), { folder, ...config }).map((file) =>
    relativePath(file, folder),
  );
}
const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

// prettier-ignore
test.each([
  ['only TypeScript', empty('a.ts', 'b.tsx', 'c.d.mts', 'd.js', 'e.md'), ['.'], ['a.ts', 'b.tsx', 'c.d.mts']],
  ['no installed or hidden folder', empty('a.ts', 'node_modules/b.ts', '.cache/c.ts'), ['.'], ['a.ts']],
  ['unless it is named', empty('node_modules/b/b.ts', 'd.js'), ['node_modules/b', 'd.js'], ['node_modules/b/b.ts', 'd.js']],
  ['the nearest .gitignore wins', { '.gitignore': '*.gen.ts', 'p/.gitignore': '!b.gen.ts', ...empty('p/a.gen.ts', 'p/b.gen.ts') }, ['.'], ['p/b.gen.ts']],
  ['one above the folder counts', { '.gitignore': '\ufeff/p/old/\r\n', ...empty('p/old/a.ts', 'p/Old/b.ts') }, ['p'], ['p/Old/b.ts']],
  ["and Git's own list", { '.git/info/exclude': 'a.ts', ...empty('a.ts', 'b.ts') }, ['.'], ['b.ts']],
  ['an ignored folder that is named', { '.gitignore': 'built', 'built/a.ts': '' }, ['built'], ['built/a.ts']],
  ['a glob', empty('a/b.js', 'a/c/d.ts', 'a/e.md', 'f.ts'), ['a/**'], ['a/b.js', 'a/c/d.ts']],
  ['a path that exists is no glob', empty('[id].ts', 'i.ts'), ['[id].ts'], ['[id].ts']],
  ['each file once', empty('a/b.ts'), ['a', '.', 'a/b.ts'], ['a/b.ts']],
])('%s', (_, files, places, expected) => {
  expect(found(files, places)).toEqual(expected);
});

test('"ignore" also holds for named files, as a commit hook gives them', () => {
  expect(found(empty('old/a.ts', 'b.ts'), ['.'], { ignore: ['old'] })).toEqual(['b.ts']);
  expect(found(empty('old/a.ts'), ['old/a.ts'], { ignore: ['old'] })).toEqual([]);
});

test('links lead to no file twice, and nowhere endless', () => {
  const links = { 'a.ts': 'src/b.ts', 'src/up': '..', 'gone.ts': 'nowhere', 'loop.ts': 'loop.ts' };
  const link = (pathOf) =>
    Object.entries(links).forEach(([name, target]) => symlinkSync(target, pathOf(name)));
  expect(found(empty('src/b.ts'), ['.'], {}, link)).toEqual(['src/b.ts']);
});

test.each([
  ['scr', 'There is no file or folder'],
  ['*.tsx', 'No source file matches'],
  ['a.md', 'is not a TypeScript or JavaScript file'],
  ['.', 'There is no TypeScript file'],
])('%s is refused', (place, message) => {
  expect(() => found(empty('a.md'), [place])).toThrow(message);
});
