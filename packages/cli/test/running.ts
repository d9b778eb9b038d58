// Runs the built command in a temporary project.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../../scripts/build/paths.mjs';

export const MAIN = packagePath('cli', 'dist/main.js');
export const WRONG = '/** @param mass kilograms */\nexport function weigh(mass: number) {}\n';
export const STALE = WRONG.replace('mass kilograms', 'weight - In kilograms');
export const RIGHT = WRONG.replace('mass k', 'mass - k');

/** A folder with some files, of which an object is written as JSON. It is removed when the test ends. */
export function projectWith(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'tsdoc-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const pathOf = (name) => path.join(folder, name);
  for (const [name, content] of Object.entries({ '.git/HEAD': '', ...files })) {
    mkdirSync(path.dirname(pathOf(name)), { recursive: true });
    const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
    writeFileSync(pathOf(name), isData ? JSON.stringify(content, undefined, 2) : content);
  }

  function run(args, { cwd = '.', env, input } = {}) {
    const options = {
      cwd: pathOf(cwd),
      env: { ...process.env, ...env },
      input,
      encoding: 'utf8',
      maxBuffer: 1e8,
    };
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], options);
    return { status, stdout, stderr };
  }

  function json(...args) {
    const { stdout, stderr } = run([...args, '--format', 'json']);
    if (stdout === '') throw new Error(stderr);
    return JSON.parse(stdout);
  }

  /** The messages of `check`, each with its `file`. */
  const messages = (...args) =>
    json('check', ...args).flatMap(({ filePath, messages }) =>
      messages.map((message) => ({
        ...message,
        file: path.relative(folder, filePath).replaceAll(path.sep, '/'),
      })),
    );
  const problems = (...args) =>
    messages(...args).map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`);
  return {
    folder,
    pathOf,
    run,
    json,
    messages,
    problems,
    read: (name) => readFileSync(pathOf(name), 'utf8'),
  };
}
