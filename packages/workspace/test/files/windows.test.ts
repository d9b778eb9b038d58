// The code for paths, with those of Windows. No disk is asked.
import { expect, test, vi } from 'vitest';
import { overrideFinder } from '../../src/config/patterns.js';
import { IgnoreList } from '../../src/files/IgnoreList.js';
import { foldersUpFrom, installedFolderOf, isWithin, relativePath } from '../../src/files/paths.js';
import { MemoGraph } from '../../src/memos/Memo.js';
import { Builds } from '../../src/packages/Builds.js';
import { EntryPoints } from '../../src/packages/EntryPoints.js';
import { readTsconfig } from '../../src/packages/readTsconfig.js';

vi.mock('node:path', async (original) => ({ default: (await original()).win32 }));

/** A file system that holds some texts. */
function diskWith(texts) {
  const below = (folder) => Object.keys(texts).filter((name) => name.startsWith(`${folder}\\`));
  const statusOf = (name) => (name in texts ? { isFile: true } : below(name)[0] && { isFolder: true });
  const entriesOf = (folder) =>
    below(folder)
      .map((name) => name.slice(folder.length + 1).split('\\'))
      .map(([name, more]) => ({ name, isFile: !more, isFolder: !!more }));
  return { graph: new MemoGraph(), statusOf, entriesOf, tryRead: (name) => texts[name], findUpward() {} };
}

test.each([
  ['C:\\p\\a.ts', 'c:\\P', true],
  ['C:\\p\\a.ts', 'C:\\', true],
  ['C:\\pq\\a.ts', 'C:\\p', false],
  ['D:\\p\\a.ts', 'C:\\p', false],
])('%s lies within %s: %s', (filePath, folder, expected) => {
  expect(isWithin(filePath, folder)).toBe(expected);
});

test('reports have forward slashes, and a way up ends at the drive or the share', () => {
  expect(relativePath('C:\\p\\src\\a.ts', 'c:\\p')).toBe('src/a.ts');
  expect(foldersUpFrom('C:\\p\\q')).toEqual(['C:\\p\\q', 'C:\\p', 'C:\\']);
  expect(foldersUpFrom('\\\\host\\share\\p')).toEqual(['\\\\host\\share\\p', '\\\\host\\share\\']);
  expect(installedFolderOf('C:\\p\\node_modules\\@a\\b\\c.ts')).toBe('C:\\p\\node_modules\\@a\\b');
});

test('patterns match', () => {
  const list = new IgnoreList('C:\\p', ['/src/gen/']);
  const file = 'c:\\p\\src\\gen\\a.ts';
  expect([list.verdictOn(file), list.entering('C:\\p\\src\\gen').verdictOn(file)]).toEqual([true, undefined]);
  expect(overrideFinder({ folder: 'C:\\p', overrides: [{ files: 'src/**' }] })(file)).toEqual([0]);
});

test('a pattern of exports leads through a tsconfig to its sources', () => {
  const files = diskWith({
    'C:\\p\\tsconfig.app.json': '{ "extends": "./base/ts" }',
    'C:\\p\\base\\ts.json': '{ "compilerOptions": { "rootDir": "../code", "outDir": "${configDir}/o" } }',
    'C:\\p\\code\\x\\a.ts': '',
    'C:\\p\\code\\x\\a.test.ts': '',
  });
  const home = { folder: 'C:\\p', manifest: { exports: { './*': './o/*.js' } } };
  const builds = new Builds(files, {
    in: () => [readTsconfig(files, undefined, 'C:\\p\\tsconfig.app.json')],
  });
  expect(new EntryPoints(files, { at: () => home }, builds).of(home)).toMatchObject([
    { subpath: './x/a', filePath: 'C:\\p\\code\\x\\a.ts' },
  ]);
});
