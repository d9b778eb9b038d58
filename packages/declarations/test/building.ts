import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { encode, Severity, Workspace } from '@tsdoc-kit/workspace';
import { projectWith } from '../../workspace/test/project.js';
import { finishDeclarations } from '../src/finishDeclarations.js';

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

  function finish({ isCheck = false } = {}) {
    const { files, configuration } = new Workspace({ folder: project.folder });
    const save = (filePath, { text, encoding }) => writeFileSync(filePath, encode(text, encoding));
    return finishDeclarations([], { files, configuration, save, isCheck, writesLevels: false });
  }

  /** 1 if a run has errors and else 0, and each of its reports in brief. */
  async function reports(options) {
    const all = (await finish(options)).results.flatMap(({ diagnostics }) => diagnostics);
    const hasErrors = all.some(({ severity }) => severity === Severity.error);
    return [Number(hasErrors), ...all.map(({ line, message }) => `${line}: ${message}`)];
  }
  return { ...project, git, finish, reports };
}
