import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { projectWith } from '../../cli/test/running.js';

export const MANIFEST = {
  name: 'gears',
  exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
};
export const SECRET = '/** A. @privateRemarks Hush */\nexport declare const a: 1;\n';
export const CLEAN = SECRET.replace(' @privateRemarks Hush', '');

/** A comment of these lines. */
export const doc = (...lines) => `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */`;

/** A repository that ignores its `dist`, with `index` as the entry point there. */
export function builtWith(index, files = {}) {
  const project = projectWith({
    'package.json': MANIFEST,
    '.gitignore': 'dist',
    'dist/index.d.ts': index,
    ...files,
  });
  const git = (...args) => execFileSync('git', args, { cwd: project.folder, stdio: 'ignore' });
  rmSync(project.pathOf('.git'), { recursive: true });
  git('init');
  const finish = (...args) => project.run(['declarations', ...args]);

  /** The status of a run, and each of its reports in brief. */
  function reports(...args) {
    const { status, stdout } = finish(...args, '--format', 'json');
    const all = JSON.parse(stdout).flatMap(({ messages }) => messages);
    return [status, ...all.map(({ line, message }) => `${line}: ${message}`)];
  }
  return { ...project, git, finish, reports };
}
