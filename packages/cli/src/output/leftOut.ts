import { type FoundFiles, relativePath } from '@tsdoc-kit/workspace';
import { listed } from './terminal.js';

/** Sentences on what the search for files has passed over, with the way to take it in. */
export function notesOn({ repositories }: FoundFiles): string[] {
  if (repositories.length === 0) return [];
  const names = listed(repositories.map((folder) => relativePath(folder)));
  return repositories.length === 1
    ? [`Left out ${names}, which is another repository; name it to take it in.`]
    : [`Left out ${names}, which are other repositories; name them to take them in.`];
}
