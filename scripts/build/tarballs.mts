import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { rootPath } from './paths.mjs';

/** Packs the built package in `folder` as `tarballs/NAME.tgz`, and returns that file's path. */
export function pack(folder: string, name: string): string {
  mkdirSync(rootPath('tarballs'), { recursive: true });
  const tarball = rootPath('tarballs', `${name}.tgz`);
  // It has to be pnpm, which fills in `workspace:` versions and adds the root's LICENSE.
  execSync(`npx --yes --loglevel=error pnpm@10 pack --out "${tarball}"`, { cwd: folder });
  return tarball;
}
