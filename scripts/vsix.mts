// Builds the extension for VS Code, and packs it as tsdoc-kit.vsix in the root.
import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { build } from 'rolldown';
import { thirdPartyNotices } from './build/notices.mjs';
import { packagePath, rootPath } from './build/paths.mjs';

/**
 * It is fetched on use, so that no other task installs its many dependencies. Later versions need Node 22.
 */
const VSCE = '@vscode/vsce@3.9.2';

const cwd = packagePath('vscode');
await build({
  cwd,
  input: 'src/extension.ts',
  platform: 'node',
  external: ['vscode'],
  plugins: [thirdPartyNotices],
  output: { dir: 'dist', format: 'cjs', strict: true, cleanDir: true, comments: { jsdoc: false } },
});
cpSync(rootPath('LICENSE'), packagePath('vscode', 'dist/LICENSE.txt'));
execSync(
  `npx --yes ${VSCE} package --no-dependencies --allow-missing-repository --skip-license --out ../../tsdoc-kit.vsix`,
  { cwd, stdio: 'inherit' },
);
