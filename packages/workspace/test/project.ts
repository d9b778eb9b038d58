// A temporary project, and what the workspace's source says about it.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { findFiles } from '../src/config/findFiles.js';
import { Workspace } from '../src/Workspace.js';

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

  /** The problems at some paths, each with its `file`. With `fixes`, they are those that the fixes leave. */
  function messages({ paths = [], cwd = '.', fixes = false, ...options } = {}) {
    const workspace = new Workspace({ folder: pathOf(cwd), ...options });
    return findFiles(workspace.files, paths, workspace.configuration).filePaths.flatMap((filePath) => {
      const { diagnostics } = fixes
        ? workspace.fix(filePath, () => true)
        : workspace.problemsOf(filePath, { withFixes: true });
      return diagnostics.map((each) => ({ ...each, file: workspace.files.nameOf(filePath) }));
    });
  }
  const problems = (options) =>
    messages(options).map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`);
  return { folder, pathOf, messages, problems, read: (name) => readFileSync(pathOf(name), 'utf8') };
}
