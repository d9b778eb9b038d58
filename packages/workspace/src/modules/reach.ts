// Which files an index holds.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isTypeScriptFile } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { Failure } from '../files/Failure.js';
import { foldersUpFrom, isSource } from '../files/paths.js';
import { filesBelow, statusOf } from '../files/walk.js';
import { installedFolderOf } from '../packages/Packages.js';
import type { Project } from './Project.js';
import type { ProjectFile } from './ProjectFile.js';

/** Some files, and what is known about those that are missing among them. */
export interface Reach {
  files: Iterable<ProjectFile>;
  /** The names that are imported from modules that were not found. */
  unresolvedNames?: Set<string>;
  /** Whether any name may be declared in a file that is missing. */
  isOpen: boolean;
}

/** Past this length of source in dependencies, a name that was not found is no longer called missing. */
const MOST_INSTALLED_LENGTH = 30_000_000;

function reachBelow(project: Project, folder: string, wants: (filePath: string) => boolean): Reach {
  try {
    const filePaths = filesBelow(folder, { project: folder, wants });
    return { files: filePaths.map((filePath) => project.fileAt(filePath)), isOpen: false };
  } catch (error) {
    // Some folder cannot be read.
    if (error instanceof Failure) return { files: [], isOpen: true };
    throw error;
  }
}

/** The packages in `node_modules/@types`, which declare globals without being imported. */
function typePackagesAround(start: string): string[] {
  return foldersUpFrom(start)
    .map((folder) => path.join(folder, 'node_modules/@types'))
    .filter((types) => statusOf(types)?.isDirectory())
    .flatMap((types) => readdirSync(types).map((name) => path.join(types, name)));
}

/** The TypeScript files below a folder. */
export function packageReach(project: Project, folder: string): Reach {
  return reachBelow(project, folder, isTypeScriptFile);
}

/** All source files below a folder, the packages of types around them, and whatever any of these imports. */
export function widestReach(project: Project, root: string): Reach {
  const own = reachBelow(project, root, isSource);
  const files = new Set(own.files);
  const [anyFile] = files;
  const folders = [root, ...project.packages.membersOf(root).map(({ folder }) => folder)];
  for (const types of new Set(folders.flatMap(typePackagesAround))) {
    const file = anyFile && project.resolve(types, anyFile);
    if (file) files.add(file);
  }

  const unresolvedNames = new Set<string>();
  let { isOpen } = own;
  let installedLength = 0;
  for (const file of files) {
    const { imports = [], stars = [] } = file.outline ?? {};
    const isInstalled = installedFolderOf(file.realPath) !== installedFolderOf(root + path.sep);
    // The JavaScript of a dependency is large, and TypeScript does not read it either.
    const add = (found: ProjectFile | undefined): unknown =>
      found && (isTypeScriptFile(found.realPath) || !installedFolderOf(found.realPath)) && files.add(found);
    if (isInstalled && (installedLength += file.text.length) > MOST_INSTALLED_LENGTH)
      return { files: [], isOpen: true };
    for (const { specifier, name } of imports)
      if (!add(project.resolve(specifier, file))) unresolvedNames.add(name);
    for (const specifier of stars) if (!add(project.resolve(specifier, file)) && !isInstalled) isOpen = true;
  }
  return { files, unresolvedNames, isOpen };
}
