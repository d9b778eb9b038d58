import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';
import { BROKEN, OPTIONS, withExample } from '../../../examples/test/scales.js';
import { MAIN, projectWith, scalesWith } from '../running.js';

/** A project whose `tsc` is this script. */
function withCompiler(script, version = '6.0.0') {
  const files = {
    'src/a.ts': BROKEN,
    'temp/.keep': '',
    'node_modules/typescript/package.json': { version, bin: { tsc: 'tsc.js' } },
    'node_modules/typescript/tsc.js': script,
  };
  return scalesWith(files, { hasCompiler: false });
}

test('shows the place in the comment, and counts what it has not checked', () => {
  const files = {
    'src/a.ts': BROKEN,
    'src/b.ts': withExample('weigh(...)'),
    'src/c.ts': withExample('weigh()', 'ts ignore'),
    'src/d.ts': withExample('weigh(1)'),
  };
  const { status, stdout } = scalesWith(files).run(['examples']);
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    'src/a.ts',
    "  3:10  error  Argument of type 'string' is not assignable to parameter of type 'number'.  TS2345",
    "    |  * weigh('1');",
    '    |          ^^^',
    '',
    'Checked 4 files: 1 error.',
    '2 examples checked, 1 with errors.',
    'Skipped 2 examples (1 syntax-error, 1 ignored).',
    '--explain shows each of these with its place and reason.',
    '',
  ]);
});

test('needs no tsconfig.json', async () => {
  const decorated = withExample(
    'declare function column(owner: object, key: string): void;\nclass A { \\@column a = 1; }',
  );
  const project = scalesWith({ 'src/a.ts': BROKEN, 'src/b.ts': decorated });
  rmSync(project.pathOf('tsconfig.json'));
  expect(await project.reports()).toEqual({ 'src/a.ts': '3:10 TS2345' });
});

test('reports a file with examples that does not parse', async () => {
  expect(await scalesWith({ 'src/a.ts': `${BROKEN}const = 1;` }).reports()).toEqual({
    'src/a.ts': '7:7 null',
  });
});

test('runs nothing and leaves nothing, even for a file that is installed', () => {
  const project = scalesWith({
    'src/a.ts': withExample("require('fs').writeFileSync('ran', '');"),
    'node_modules/cranes/index.ts': withExample('weigh(1);'),
    'tsconfig.json': { compilerOptions: { ...OPTIONS, incremental: true } },
    'temp/.keep': '',
  });
  const listing = () => readdirSync(project.folder, { recursive: true });
  const before = listing();
  // From Node 22 on, `tsc` itself keeps a cache in the temporary folder.
  const env = { TMPDIR: project.pathOf('temp'), NODE_DISABLE_COMPILE_CACHE: '1' };
  expect(project.run(['examples', 'src', 'node_modules/cranes/index.ts'], { env }).status).toBe(0);
  expect(listing()).toEqual(before);
});

test.skipIf(process.platform === 'win32')('leaves nothing when it is interrupted', async () => {
  const { folder, pathOf } = withCompiler(
    "require('fs').writeFileSync(__dirname + '/runs', ''); setTimeout(() => {}, 60_000);",
  );
  const env = { ...process.env, TMPDIR: pathOf('temp') };
  const child = spawn(process.execPath, [MAIN, 'examples'], { cwd: folder, env });
  await vi.waitUntil(() => existsSync(pathOf('node_modules/typescript/runs')), 60_000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(pathOf('temp'))).toEqual(['.keep']);
});

// prettier-ignore
test.each([
  ['no compiler', () => scalesWith({ 'src/a.ts': BROKEN }, { hasCompiler: false }), 'npm install --save-dev typescript'],
  ['a project for Deno', () => projectWith({ 'deno.json': {}, 'a.ts': BROKEN }), 'deno check --doc'],
  ['an old compiler', () => withCompiler('', '4.9.5'), 'version 5 or later'],
  ['a compiler that says nothing', () => withCompiler(''), 'ended with status 0'],
  ['a compiler that crashes', () => withCompiler("throw new Error('Out of cheese')"), 'Out of cheese'],
  ['a compiler that checks no types', () => withCompiler("console.log('a.ts(1,1): error TS1005: No.'); process.exit(2)"), 'stopped before'],
])('%s is a job not done', (_, project, cause) => {
  const { status, stderr } = project().run(['examples']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('the command of the compiler may be tsc6', async () => {
  const files = {
    'src/a.ts': BROKEN,
    'node_modules/typescript/package.json': { version: '6.0.0', bin: { tsc6: 'tsc6.js' } },
    'node_modules/typescript/tsc6.js': `require(${JSON.stringify(createRequire(import.meta.url).resolve('typescript/lib/tsc.js'))});`,
  };
  expect(await scalesWith(files, { hasCompiler: false }).reports()).toEqual({ 'src/a.ts': '3:10 TS2345' });
});

test('it counts the examples that need --all, and their claims', () => {
  const { stdout } = scalesWith({
    'src/a.ts': withExample('weigh(1);', 'js'),
    'README.md': '```ts\n1; // => 1\n```',
  }).run(['examples']);
  expect(stdout).toMatch(/^Checked 1 file: no problems, but 2 examples were skipped and no claim was run\./);
  expect(stdout).toMatch(/They have 1 claim, .*\nSkipped 2 examples \(2 needs-all\)\.\n--all also checks/);
});
