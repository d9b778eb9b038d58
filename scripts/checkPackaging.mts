// Runs publint and "Are the types wrong?" on the tarballs of the root package and of each published one.
import { execSync } from 'node:child_process';
import { PUBLISHED_FOLDERS, packagePath, rootPath } from './build/paths.mjs';
import { pack } from './build/tarballs.mjs';

// The root goes first, because packing it builds the others.
const tarballs = [
  pack(rootPath(), 'tsdoc-kit'),
  ...PUBLISHED_FOLDERS.map((name) => pack(packagePath(name), name)),
];
for (const tarball of tarballs) {
  execSync(`publint run --strict "${tarball}"`, { stdio: 'inherit' });
  execSync(`attw --format table-flipped --no-definitely-typed "${tarball}"`, { stdio: 'inherit' });
}
