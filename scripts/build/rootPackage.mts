import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { PUBLISHED_FOLDERS, packagePath, rootPath } from './paths.mjs';
import { PUBLISHED } from './published.mjs';

const SIBLING_IMPORT = /(?<=(?:from |import |require\(|import\()["'])@tsdoc-kit\/([\w-]+)/g;
const ROOT_SPECIFIERS = new Map(PUBLISHED.map(({ folder, rootSpecifier }) => [folder, rootSpecifier]));

/**
 * Copies the built packages into the root's `dist`. A git URL installs the root alone, so there they import
 * each other through its own exports.
 */
export function assembleRootPackage(): void {
  rmSync(rootPath('dist'), { recursive: true, force: true });
  for (const folder of PUBLISHED_FOLDERS) {
    cpSync(packagePath(folder, 'dist'), rootPath('dist', folder), { recursive: true });
  }
  for (const name of readdirSync(rootPath('dist'), { recursive: true, encoding: 'utf8' })) {
    if (!/\.m?[jt]s$/.test(name)) continue;
    const file = rootPath('dist', name);
    const code = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      code.replace(SIBLING_IMPORT, (sibling, folder) => ROOT_SPECIFIERS.get(folder) ?? sibling),
    );
  }
}
