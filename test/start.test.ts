import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import { afterAll, expect, test } from 'vitest';
import { rootPath } from '../scripts/build/paths.mjs';
import { openSourceFile, sourceFilesAt } from '../scripts/start/sourceFiles.mjs';

const WRONG = '/** Café > bar */\nexport const a = 1;\n';
const FIXED = '/** Café \\> bar */\nexport const a = 1;\n';

const outside = mkdtempSync(path.join(tmpdir(), 'tsdoc-start-'));
afterAll(() => rmSync(outside, { recursive: true }));

function write(name, content) {
  const file = path.join(outside, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

function start(...args) {
  const options = {
    cwd: rootPath(),
    env: { ...process.env, INIT_CWD: outside, NO_COLOR: '1' },
    encoding: 'utf8',
  };
  return spawnSync(process.execPath, ['--import=tsx', 'scripts/start.mts', ...args], options);
}

test('with no path, it shows the example project', () => {
  const { status, stdout } = start();
  expect(stdout).toContain('grams: Its weight, with the box.');
  expect(stdout).toContain('Did you mean "@remarks"?');
  expect(status).toBe(0);
});

test("the example's own ESLint config reports the mistakes alone", async () => {
  const results = await new ESLint({ cwd: rootPath('examples') }).lintFiles('.');
  const faulty = results.filter(({ messages }) => messages.length > 0);
  expect(faulty.map(({ filePath, errorCount }) => [path.basename(filePath), errorCount])).toEqual([
    ['mistakes.ts', 6],
  ]);
});

test('it lints a folder relative to where the command was typed, and only with our rules', () => {
  write('node_modules/lib/a.ts', `${WRONG}// eslint-disable-next-line other/rule\n`);
  write('node_modules/lib/b.ts', `/* eslint-disable tsdoc/syntax */\n${WRONG}`);
  const { status, stdout } = start('node_modules/lib');
  expect(stdout).toMatch(/a\.ts\n +1:10 +error +tsdoc-escape-greater-than[^]* 1 problem [^]*Linted 2 files/);
  expect(status).toBe(1);
});

test('--fix writes the file', () => {
  const file = write('fixed.ts', WRONG);
  expect(start('--fix', 'fixed.ts').status).toBe(0);
  expect(readFileSync(file, 'utf8')).toBe(FIXED);
});

test('a missing path is named in full', () => {
  const { status, stderr } = start('nowhere');
  expect(stderr).toContain(`There is no file or folder ${path.join(outside, 'nowhere')}.`);
  expect(status).toBe(2);
});

test('a folder gives its own TypeScript files', () => {
  const [wanted] = ['src/a.tsx', 'b.js', 'dist/c.d.ts', 'node_modules/d.ts', '.git/e.ts'].map((name) =>
    write(`project/${name}`, ''),
  );
  expect(sourceFilesAt(path.join(outside, 'project'))).toEqual([wanted]);
  expect(() => sourceFilesAt(path.dirname(write('notes/a.md', '')))).toThrow('There is no TypeScript file');
  expect(() => sourceFilesAt(write('notes/a.md', ''))).toThrow('is not a TypeScript or JavaScript file');
});

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
])('a file in %s stays so', (_, encode) => {
  const { filePath, text, save } = openSourceFile(write('encoded.ts', encode(`\ufeff${WRONG}`)), true);
  save(text.replace('>', '\\>'));
  expect(readFileSync(filePath)).toEqual(encode(`\ufeff${FIXED}`));
});

test('a file in a legacy code page is read, and never changed', () => {
  const file = write('legacy.ts', Buffer.from(WRONG, 'latin1'));
  expect(openSourceFile(file).text).toContain('> bar');
  expect(() => openSourceFile(file, true)).toThrow('save it as UTF-8');
});
