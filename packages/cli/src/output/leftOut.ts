import { type FoundFiles, isComponent, relativePath } from '@tsdoc-kit/workspace';
import { counted, listed } from './terminal.js';

function noteOnRepositories(repositories: string[]): string {
  const names = listed(repositories.map((folder) => relativePath(folder)));
  return repositories.length === 1
    ? `Left out ${names}, which is another repository; name it to take it in.`
    : `Left out ${names}, which are other repositories; name them to take them in.`;
}

function noteOnKinds(filePaths: string[]): string {
  const components = filePaths.filter(isComponent).length;
  const scripts = filePaths.length - components;
  const kinds = [
    scripts > 0 && counted(scripts, 'JavaScript file'),
    components > 0 && counted(components, 'component'),
  ];
  return `Left out ${kinds.filter(Boolean).join(' and ')}; "tsdoc-kit verify" reads those, and so does any command that names them.`;
}

/** Sentences on what the search for files has passed over, with the way to take it in. */
export function notesOn({ repositories, installedLinks, passedOver }: FoundFiles): string[] {
  return [
    ...(repositories.length > 0 ? [noteOnRepositories(repositories)] : []),
    ...noteOnPaths(installedLinks, 'link', (count) => `Left out ${count} into node_modules`),
    ...(passedOver.length > 0 ? [noteOnKinds(passedOver)] : []),
  ];
}

/** A sentence that names some files or folders, if there are any. `lead` gets their count with its noun. */
export function noteOnPaths(
  filePaths: string[] = [],
  noun: string,
  lead: (count: string) => string,
): string[] {
  const names = listed(filePaths.map((filePath) => relativePath(filePath)));
  return filePaths.length > 0 ? [`${lead(counted(filePaths.length, noun))}: ${names}.`] : [];
}
