// Shows a diagnostic, a fix, a completion and formatting in real Neovim and VS Code, which micromamba installs
// from conda-forge.
//   --picture  also takes the picture of docs/editors.md
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { packagePath, rootPath } from '../../scripts/build/paths.mjs';
import { tryNeovim } from './neovim.mjs';
import { tryVsCode } from './vscode.mjs';

const FILES = {
  'package.json': '{}',
  'depot.ts': `/** Holds parcels until the van comes. */
export class Depot {
  /** Takes a parcel in. */
  accept(parcel: string): void {}
  /** Hands the oldest parcels to the van. */
  dispatch(count: number): void {}
}
`,
  'postage.ts': `/**
 * Tells the price of a parcel.
 * @param weight - In grams
 */
export function postage(grams: number): number {
  return 200 + grams;
}

/** Puts a parcel on its way. */
export function send(parcel: string): void {}
`,
  'rate.ts': '/**Flat.*/ export const rate=1;',
};
const EXPECTED = {
  diagnostic: /no parameter "weight"/,
  fix: /@param grams - In grams/,
  completion: /^accept, dispatch$/,
  format: /^\/\*\* Flat\. \*\/ export/,
};

function installEditors() {
  const prefix = rootPath('.build/editors');
  if (!existsSync(path.join(prefix, 'bin/code-server'))) {
    const args = [
      'create',
      '--yes',
      '--quiet',
      '-p',
      prefix,
      '-c',
      'conda-forge',
      'nvim=0.12',
      'code-server',
    ];
    execFileSync('micromamba', args, { stdio: 'inherit' });
  }
  return path.join(prefix, 'bin');
}

/** A project in which the built command is installed. */
function makeProject(folder) {
  for (const name of ['.bin', '@tsdoc-kit'])
    mkdirSync(path.join(folder, 'node_modules', name), { recursive: true });
  symlinkSync(packagePath('cli'), path.join(folder, 'node_modules/@tsdoc-kit/cli'));
  symlinkSync(packagePath('cli', 'dist/main.js'), path.join(folder, 'node_modules/.bin/tsdoc-kit'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
  return folder;
}

const { values: flags } = parseArgs({ options: { picture: { type: 'boolean' } } });
const bin = installEditors();
for (const tryEditor of [tryNeovim, tryVsCode]) {
  const scratch = mkdtempSync(path.join(tmpdir(), 'tsdoc-editor-'));
  try {
    const project = makeProject(path.join(scratch, 'parcels'));
    const shown = await tryEditor({
      bin,
      scratch,
      project,
      picture: flags.picture && rootPath('docs/editor.png'),
    });
    console.log(shown.editor);
    for (const [what, pattern] of Object.entries(EXPECTED)) {
      const isRight = pattern.test(shown[what]);
      console.log(`  ${isRight ? 'ok' : 'WRONG'} ${what}: ${shown[what]}`);
      if (!isRight) process.exitCode = 1;
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
