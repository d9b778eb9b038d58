import path from 'node:path';

/** The folders of the published packages, each after those that it depends on. */
export const PUBLISHED_FOLDERS = ['tsdoc', 'tsdoc-config', 'eslint-plugin-tsdoc'] as const;

/** A path below the root of the repository. */
export function rootPath(...segments: string[]): string {
  return path.join(import.meta.dirname, '../..', ...segments);
}

/** A path below one package's folder. */
export function packagePath(folder: string, ...segments: string[]): string {
  return rootPath('packages', folder, ...segments);
}
