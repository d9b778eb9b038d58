// Which entry points the command starts from.
import path from 'node:path';
import { Failure } from '@tsdoc-kit/workspace';
import { findFiles } from '@tsdoc-kit/workspace';
import { relativePath } from '@tsdoc-kit/workspace';
import { readJsonFile } from '@tsdoc-kit/workspace';
import { statusOf } from '@tsdoc-kit/workspace';
import { entryPointsOf } from '@tsdoc-kit/workspace';
import type { Package } from '@tsdoc-kit/workspace';
import type { Project } from '@tsdoc-kit/workspace';

/** Entry points that are counted together: those of a package, or the files that were named. */
export interface Subject {
  /** The name of a package that is one of several. */
  name?: string;
  entries: string[];
}

const ADVICE = 'name one, as in "tsdoc-kit coverage src/index.ts".';

function subjectOf(found: Package): Required<Subject> {
  const { folder, manifest } = found;
  // Elsewhere a broken manifest is read as far as it goes, but here it decides what is counted.
  readJsonFile(path.join(folder, 'package.json'));
  const name = typeof manifest.name === 'string' ? manifest.name : relativePath(folder);
  return { name, entries: entryPointsOf(found).map(({ filePath }) => filePath) };
}

/** The public packages of a workspace's root, or else the one package around a folder. */
function subjectsIn(folder: string, { packages }: Project): Subject[] {
  const members = packages.membersOf(folder).filter(({ manifest }) => manifest.private !== true);
  const subjects = members.map(subjectOf).filter(({ entries }) => entries.length > 0);
  if (subjects.length > 0) return subjects;

  const home = packages.folderAround(folder);
  if (home === undefined) throw new Failure(`There is no package.json to give an entry point; ${ADVICE}`);
  const { entries } = subjectOf(packages.at(home)!);
  if (entries.length > 0) return [{ entries }];
  const manifest = relativePath(path.join(home, 'package.json'));
  throw new Failure(`"exports", "types" and "main" of ${manifest} lead to no entry point; ${ADVICE}`);
}

/** What some files, globs and folders of packages stand for; with none, the working folder. */
export function subjectsAt(places: string[], project: Project): Subject[] {
  const isFolder = (place: string): boolean => statusOf(place)?.isDirectory() === true;
  const folders = places.length === 0 ? ['.'] : places.filter(isFolder);
  const files = places.filter((place) => !isFolder(place));
  const named = files.length > 0 ? [{ entries: findFiles(files, { folder: project.config.folder }) }] : [];
  return [...folders.flatMap((folder) => subjectsIn(path.resolve(folder), project)), ...named];
}
