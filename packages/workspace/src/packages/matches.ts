import path from 'node:path';
import { isDeclarationFile } from '@tsdoc-kit/rules';
import type { FileSystem } from '../files/FileSystem.js';
import { filesBelow } from '../files/walk.js';

/** A file that fits a path, and what the star of that path stands for. */
export type Match = [star: string, filePath: string];

/** The files that fit a path in the package of a folder. It may have stars, as a target of `exports` does. */
export function matchesOf(
  files: FileSystem,
  candidate: string,
  folder: string,
  takesIgnored = false,
): Match[] {
  const starAt = candidate.indexOf('*', folder.length);
  if (starAt < 0) return files.statusOf(candidate)?.isFile ? [['', candidate]] : [];
  const base = path.dirname(candidate.slice(0, starAt + 1));
  if (!files.statusOf(base)?.isFolder) return [];
  // Each further star repeats the first.
  const [start, ...others] = candidate.split('*');
  const fixedLength = candidate.length - others.length;
  const starOf = (filePath: string): string =>
    filePath.slice(starAt, starAt + (filePath.length - fixedLength) / others.length);
  const wants = (filePath: string): boolean =>
    [start, ...others].join(starOf(filePath)) === filePath &&
    isDeclarationFile(filePath) === isDeclarationFile(candidate);
  return filesBelow(files, base, { project: folder, wants, takesIgnored }).map((filePath) => [
    starOf(filePath).replaceAll(path.sep, '/'),
    filePath,
  ]);
}
