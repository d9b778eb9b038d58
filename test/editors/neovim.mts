import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { rootPath } from '../../scripts/build/paths.mjs';

/** Runs `neovim.lua` with the very lines that the manual gives. */
export function tryNeovim({ bin, scratch, project }) {
  const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync(rootPath('docs/editors.md'), 'utf8'));
  const init = path.join(scratch, 'init.lua');
  writeFileSync(init, setUp);
  const args = ['--headless', '--clean', '-l', path.join(import.meta.dirname, 'neovim.lua'), init];
  const env = { ...process.env, XDG_STATE_HOME: scratch };
  return JSON.parse(execFileSync(path.join(bin, 'nvim'), args, { cwd: project, env, encoding: 'utf8' }));
}
