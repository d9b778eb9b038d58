// Which entry points the command starts from.
import path from 'node:path';
import {
  Failure,
  findFiles,
  type Modules,
  type Package,
  readJsonFile,
  relativePath,
} from '@tsdoc-kit/workspace';

/** Entry points that are counted together: those of a package, or the files that were named. */
export interface Subject {
  /** The name of a package that is one of several. */
  name?: string;
  entries: string[];
}

const ADVICE = 'name one, as in "tsdoc-kit coverage src/index.ts".';

function subjectOf(found: Package, { files, entryPoints }: Modules): Required<Subject> {
  const { folder, manifest } = found;
  // Elsewhere a broken manifest is read as far as it goes, but here it decides what is counted.
  readJsonFile(files, path.join(folder, 'package.json'));
  const name = typeof manifest.name === 'string' ? manifest.name : relativePath(folder);
  return { name, entries: entryPoints.of(found).map(({ filePath }) => filePath) };
}

/** The public packages of a workspace's root, or else the one package around a folder. */
function subjectsIn(folder: string, modules: Modules): Subject[] {
  const { packages } = modules;
  const members = packages.membersOf(folder).filter(({ manifest }) => manifest.private !== true);
  const subjects = members
    .map((member) => subjectOf(member, modules))
    .filter(({ entries }) => entries.length > 0);
  if (subjects.length > 0) return subjects;

  const home = packages.folderAround(folder);
  if (home === undefined) throw new Failure(`There is no package.json to give an entry point; ${ADVICE}`);
  const { entries } = subjectOf(packages.at(home)!, modules);
  if (entries.length > 0) return [{ entries }];
  const manifest = relativePath(path.join(home, 'package.json'));
  throw new Failure(`"exports", "types" and "main" of ${manifest} lead to no entry point; ${ADVICE}`);
}

/** What some files, globs and folders of packages stand for; with none, the working folder. */
export function subjectsAt(places: string[], modules: Modules): Subject[] {
  const isFolder = (place: string): boolean => modules.files.statusOf(path.resolve(place))?.isFolder === true;
  const folders = places.length === 0 ? ['.'] : places.filter(isFolder);
  const files = places.filter((place) => !isFolder(place));
  const named = files.length > 0 ? [{ entries: findFiles(modules.files, files).filePaths }] : [];
  return [...folders.flatMap((folder) => subjectsIn(path.resolve(folder), modules)), ...named];
}
