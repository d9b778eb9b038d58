import path from 'node:path';
import type { FileSystem } from './FileSystem.js';
import { type IgnoreList, ignoreListsAbove, isIgnored, readIgnoreList } from './IgnoreList.js';

/** Which files a walk gives. */
export interface Walk {
  /** Where `.gitignore` files stop counting outside a repository. */
  project: string;
  wants(filePath: string): boolean;
  skipsFolder?(folder: string): boolean;
}

/**
 * The files below a folder, in order, less those in `node_modules` and in hidden folders and those that Git
 * ignores. Like Git, it follows no link to a folder.
 */
export function filesBelow(
  files: FileSystem,
  start: string,
  { project, wants, skipsFolder }: Walk,
): string[] {
  const found: string[] = [];

  function visit(folder: string, outerLists: IgnoreList[]): void {
    const entries = files.entriesOf(folder);
    const hasList = entries.some(({ name }) => name === '.gitignore');
    const lists = hasList ? [...readIgnoreList(files, folder), ...outerLists] : outerLists;
    for (const entry of entries) {
      const child = path.join(folder, entry.name);
      if (entry.isFolder) {
        if (entry.name === 'node_modules' || entry.name.startsWith('.') || skipsFolder?.(child)) continue;
        if (!isIgnored(lists, child, true)) visit(child, lists);
      } else if (wants(child) && !isIgnored(lists, child, false)) {
        if (entry.isFile || files.statusOf(child)?.isFile) found.push(child);
      }
    }
  }

  // Whoever names an ignored folder wants what is in it.
  const listsAbove = ignoreListsAbove(files, start, project).filter((list) => !list.verdictOn(start, true));
  visit(start, listsAbove);
  return found;
}
