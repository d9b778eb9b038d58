import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { projectWith, STALE, WRONG } from '../running.js';
import { editorWith } from './editing.js';

test('it ends with status 0 after a shutdown', async () => {
  const { connection, tell, ended } = await editorWith();
  await connection.sendRequest('shutdown');
  await tell('exit');
  expect(await ended).toBe(0);
});

test.each(['textDocument/hover', 'shutdown', 'initialize', 'unknown'])(
  'after a shutdown, the request %s is invalid',
  async (method) => {
    const { connection } = await editorWith();
    await connection.sendRequest('shutdown');
    await expect(connection.sendRequest(method, {})).rejects.toMatchObject({ code: -32600 });
  },
);

test('before "initialize" it refuses requests and drops notifications, and it takes that one once', async () => {
  const editor = await editorWith({}, { initializes: false });
  const format = () => editor.ask('formatting', 'a.ts', { options: {} });
  const initialize = () => editor.connection.sendRequest('initialize', { capabilities: {} });
  await editor.type('a.ts', '/**Rows.*/');
  await expect(format()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await format()).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
});

test('it ends when its input does', async () => {
  const { server, ended } = await editorWith();
  server.stdin.end();
  expect(await ended).toBe(1);
});

test("it ends when its editor's process does", async () => {
  const client = spawn(process.execPath, ['--eval', 'process.stdin.resume()']);
  const { ended } = await editorWith({}, { processId: client.pid });
  client.stdin.end();
  expect(await ended).toBe(1);
});

test('an exception costs one answer, and is shown and logged', async () => {
  const fault = `const { includes } = String.prototype;
    String.prototype.includes = function (...args) {
      if (includes.call(this, 'BOOM')) throw new TypeError('Boom.');
      return includes.apply(this, args);
    };`;
  const editor = await editorWith({ 'fault.cjs': fault }, { node: ['--require', './fault.cjs'] });
  expect(await editor.check('a.ts', '/** BOOM */')).toMatchObject([
    { message: expect.stringContaining('Boom.') },
  ]);
  expect(editor.log).toEqual([expect.stringMatching(/^TypeError: Boom\.\n +at /)]);
  await expect(editor.askAt('hover', '/** BOOM‸ */')).rejects.toThrow('Boom.');
  expect(await editor.problemsIn('a.ts', STALE)).toEqual(['1 tsdoc/check-params']);
});

test('a file that is not open, or whose config is broken, has no answers', async () => {
  const editor = await editorWith({ 'tsdoc-kit.json': '{' });
  const closed = editor.ask('hover', 'b.ts', { position: { line: 0, character: 0 } });
  expect([await closed, await editor.askAt('completion', '/** @‸ */')]).toEqual([null, null]);
});

test('--config names the one for all files', async () => {
  const editor = await editorWith(
    { 'other.json': { extends: 'recommended' } },
    { args: ['--config', 'other.json'] },
  );
  expect(await editor.problemsIn('a.ts', WRONG)).toEqual(['1 tsdoc/syntax']);
});

test('it takes no path', () => {
  expect(projectWith().run(['lsp', 'src'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"src"'),
  });
});

test("no other command loads the protocol's library", () => {
  const spy = `process.on('exit', () => console.error(
    Object.keys(require.cache).some((file) => require('fs').readFileSync(file, 'latin1').includes('textDocument/didOpen') && file !== __filename)));`;
  const { run } = projectWith({ 'a.ts': '', 'spy.cjs': spy });
  const loads = (command) =>
    run([command], { env: { NODE_OPTIONS: '--require ./spy.cjs' }, input: '' }).stderr.trim();
  expect([loads('check'), loads('lsp')]).toEqual(['false', 'true']);
});
