import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { causeOf, Failure } from './Failure.js';
import { type IgnoreList, ignoreListsAbove, isIgnored, readIgnoreList } from './IgnoreList.js';
import { relativePath } from './paths.js';

/** What lies at a path, through any links. Nothing lies behind a link that leads nowhere or in a circle. */
export function statusOf(filePath: string): Stats | undefined {
  try {
    return statSync(filePath, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new Failure(`Cannot read the folder ${relativePath(folder)}: ${causeOf(error)}.`);
  }
}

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
export function filesBelow(start: string, { project, wants, skipsFolder }: Walk): string[] {
  const files: string[] = [];

  function visit(folder: string, outerLists: IgnoreList[]): void {
    const entries = entriesOf(folder);
    const hasList = entries.some(({ name }) => name === '.gitignore');
    const lists = hasList ? [...readIgnoreList(folder), ...outerLists] : outerLists;
    for (const entry of entries) {
      const child = path.join(folder, entry.name);
      if (entry.isDirectory()) {
        if (entry.name === 'node_modules' || entry.name.startsWith('.') || skipsFolder?.(child)) continue;
        if (!isIgnored(lists, child, true)) visit(child, lists);
      } else if (wants(child) && !isIgnored(lists, child, false)) {
        if (entry.isFile() || statusOf(child)?.isFile()) files.push(child);
      }
    }
  }

  // Whoever names an ignored folder wants what is in it.
  const listsAbove = ignoreListsAbove(start, project).filter((list) => !list.verdictOn(start, true));
  visit(start, listsAbove);
  return files;
}
