import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { FileSystem } from './FileSystem.js';
import { foldersUpFrom, isWithin, relativePath } from './paths.js';

/** Patterns in the syntax of `.gitignore`, with the folder that they start from. */
export class IgnoreList {
  private readonly folder: string;
  private readonly patterns: Ignore;

  constructor(folder: string, patterns: string | string[]) {
    this.folder = folder;
    this.patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  }

  /** `true` if it leaves a path out, `false` if it takes it back in with "!", and else `undefined`. */
  verdictOn(filePath: string, isFolder = false): boolean | undefined {
    if (filePath === this.folder || !isWithin(filePath, this.folder)) return undefined;
    const { ignored, unignored } = this.patterns.test(
      relativePath(filePath, this.folder) + (isFolder ? '/' : ''),
    );
    return ignored || (unignored ? false : undefined);
  }
}

/** The list that a file of patterns holds, if there is such a file. */
export function readIgnoreList(files: FileSystem, folder: string, name = '.gitignore'): IgnoreList[] {
  const text = files.tryRead(path.join(folder, name));
  return text === undefined ? [] : [new IgnoreList(folder, text)];
}

/** Git's lists from above a folder, the nearest first. Outside a repository they end at `project`. */
export function ignoreListsAbove(files: FileSystem, folder: string, project: string): IgnoreList[] {
  const git = files.findUpward('.git', folder);
  const top = git === undefined ? project : path.dirname(git);
  const above = foldersUpFrom(folder).filter((outer) => outer !== folder && isWithin(outer, top));
  return [
    ...above.flatMap((outer) => readIgnoreList(files, outer)),
    ...readIgnoreList(files, top, '.git/info/exclude'),
  ];
}

/** Whether the nearest list that speaks of a path leaves it out. */
export function isIgnored(lists: readonly IgnoreList[], filePath: string, isFolder: boolean): boolean {
  for (const list of lists) {
    const verdict = list.verdictOn(filePath, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
