import ignore, { type Ignore } from 'ignore';
import { isWithin, relativePath } from './paths.js';

/** Patterns in the syntax of `.gitignore`, with the folder that they start from. */
export class IgnoreList {
  private readonly folder: string;
  private readonly patterns: Ignore;

  constructor(folder: string, patterns: string | (string | Ignore)[]) {
    this.folder = folder;
    this.patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  }

  /** `true` if it leaves a path out, `false` if it takes it back in with "!", and else `undefined`. */
  verdictOn(filePath: string, isFolder = false): boolean | undefined {
    if (!isWithin(filePath, this.folder) || isWithin(this.folder, filePath)) return undefined;
    const { ignored, unignored } = this.patterns.test(
      relativePath(filePath, this.folder) + (isFolder ? '/' : ''),
    );
    return ignored || (unignored ? false : undefined);
  }

  /** The list as it holds in a folder that a nearer one has taken back in: its other patterns still count. */
  entering(folder: string): IgnoreList {
    if (!this.verdictOn(folder, true)) return this;
    const literal = relativePath(folder, this.folder).replace(/[\\*?[\]]/g, '\\$&');
    return new IgnoreList(this.folder, [this.patterns, `!/${literal}/`]);
  }
}

/** Whether the nearest list that speaks of a path leaves it out. */
export function isIgnored(lists: readonly IgnoreList[], filePath: string, isFolder: boolean): boolean {
  for (const list of lists) {
    const verdict = list.verdictOn(filePath, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
