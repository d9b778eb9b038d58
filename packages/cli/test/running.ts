// Runs the built command in a temporary project.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { packagePath } from '../../../scripts/build/paths.mjs';
import { scalesWith as scalesFolderWith } from '../../examples/test/scales.js';
import { projectWith as folderWith } from '../../workspace/test/project.js';

export { RIGHT, STALE, WRONG } from '../../workspace/test/project.js';
export const MAIN = packagePath('cli', 'dist/main.js');

/** A folder with some files, and the command in it. */
export const projectWith = (files) => withCommand(folderWith(files));
/** The same for a package that has TypeScript installed. */
export const scalesWith = (...args) => withCommand(scalesFolderWith(...args));

export function withCommand(project) {
  const { folder, pathOf } = project;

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
  return { ...project, run, json, messages, problems };
}
