import * as fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { relativePath } from '../src/files/paths.js';
import { Linter } from '../src/lint/Linter.js';
import { projectWith } from '../../cli/test/running.js';

vi.mock('node:fs', { spy: true });
vi.mock('../src/model/builtIns.js', () => ({ builtInNamed: () => undefined }));

/** The source files that are read to lint some, in order. */
function readsFor(link, names) {
  const ballast = `// ${'a'.repeat(1_500_000)}\n`;
  const { folder, pathOf } = projectWith({
    'a.ts': `import { Cog } from './barrel';\n/** {@link ${link}} */`,
    'barrel.ts': "export * from './cog'; export * from './other';",
    'cog.ts': `${ballast}export class Cog { spin() {} }`,
    'other.ts': `${ballast}export class Other {}`,
  });
  vi.mocked(fs.readFileSync).mockClear();
  const linter = new Linter({ config: { folder }, choices: {}, fix: false });
  for (const name of names) linter.lint(pathOf(name));
  const reads = vi.mocked(fs.readFileSync).mock.calls.map(([file]) => relativePath(file, folder));
  return reads.filter((name) => name.endsWith('.ts'));
}

test.each([
  ['Cog', ['a.ts']],
  ['Cog.spin', ['a.ts', 'barrel.ts', 'cog.ts']],
  ['Cog.spun', ['a.ts', 'barrel.ts', 'cog.ts', 'other.ts']],
])('a link to %s reads only what it needs', (link, expected) => {
  expect(readsFor(link, ['a.ts'])).toEqual(expected);
});

test('a file is read once, though its tree is dropped', () => {
  expect(readsFor('Gone', ['other.ts', 'cog.ts', 'barrel.ts', 'a.ts'])).toEqual([
    'other.ts',
    'cog.ts',
    'barrel.ts',
    'a.ts',
  ]);
});
