// Which entry points the command starts from.
import path from 'node:path';
import {
  Failure,
  filesBelow,
  findFiles,
  type Gap,
  isPublic,
  isSource,
  type Modules,
  type Package,
  subpathsOf,
} from '@tsdoc-kit/workspace';
import { shownPath } from '../output/terminal.js';
import { gapsIn } from './manifestGaps.js';
import { summarizeGaps } from './summarizeGaps.js';

/** Entry points that are counted together: those of a package, or the files that were named. */
export interface EntryGroup {
  /** The name of a package. */
  name?: string;
  home?: Package;
  /** Whether it was found as a member of a workspace. */
  isMember?: boolean;
  entries: string[];
  /** The entry points that cannot be counted. */
  gaps: Gap[];
  /** What to say if it has no item. A package that offers only a command or assets needs none. */
  ifEmpty?: Gap | undefined;
}

const ADVICE = 'name one, as in "tsdoc-kit coverage src/index.ts".';

function hasOnlyAssets({ folder, manifest }: Package, { files }: Modules): boolean {
  return (
    subpathsOf(manifest).size > 0 ||
    filesBelow(files, folder, { project: folder, wants: isSource }).length === 0
  );
}

function groupOf(home: Package, modules: Modules): EntryGroup {
  const { packages, resolver } = modules;
  const { folder, manifest } = home;
  // Elsewhere a broken manifest is read as far as it goes, but here it decides what is counted.
  packages.assertReadable(folder);
  const gapAt = gapsIn(home, modules);

  const entryPoints = resolver.entryPoints.of(home);
  const entries = entryPoints.flatMap(({ filePath }) => (filePath && isSource(filePath) ? filePath : []));
  const gaps = entryPoints.flatMap(({ subpath, target, filePath }): Gap | [] => {
    if (filePath)
      return isSource(filePath) ? [] : gapAt(target, `The component "${target}" is not counted.`, true);
    const message = `The entry point "${subpath}" leads to "${target}", and neither that nor a source of it is found.`;
    return { ...gapAt(target, message), cause: 'entryPoint' };
  });
  const name = typeof manifest.name === 'string' ? manifest.name : shownPath(folder);
  const needsNone = !!manifest.bin || (entryPoints.length === 0 && hasOnlyAssets(home, modules));
  const empty = `The package "${name}" ${entries.length > 0 ? 'exports nothing to count' : 'has no entry point'}.`;
  return { name, home, entries, gaps, ifEmpty: needsNone ? undefined : gapAt('exports', empty) };
}

function offersModules({ entries, gaps }: EntryGroup): boolean {
  return entries.length + gaps.length > 0;
}

/** The public packages of a workspace's root, that among them, or else the one package around a folder. */
function groupsIn(folder: string, modules: Modules): EntryGroup[] {
  const { packages } = modules;
  packages.assertReadable(folder);
  const members = packages
    .membersOf(folder)
    .filter(isPublic)
    .map((member) => ({ ...groupOf(member, modules), isMember: true }))
    .filter((group) => offersModules(group) || group.ifEmpty);
  if (members.length > 0) {
    const root = [packages.at(folder)].filter(isPublic).map((home) => groupOf(home, modules));
    return [...root.filter(offersModules), ...members];
  }

  const home = packages.around(folder);
  if (!home) throw new Failure(`There is no package.json to give an entry point; ${ADVICE}`);
  const group = groupOf(home, modules);
  if (group.entries.length > 0) return [group];
  const lead = `"exports", "types" and "main" of ${shownPath(home.manifestPath)} lead to no entry point`;
  throw new Failure(
    [`${lead}; ${ADVICE}`, ...summarizeGaps(group.gaps).map(({ message }) => message)].join('\n'),
  );
}

/** What some files, globs and folders of packages stand for; with none, the working folder. */
export function entryGroupsAt(places: string[], modules: Modules): EntryGroup[] {
  const isFolder = (place: string): boolean => modules.files.statusOf(path.resolve(place))?.isFolder === true;
  const folders = places.length === 0 ? ['.'] : places.filter(isFolder);
  const groups = folders.flatMap((folder) => groupsIn(path.resolve(folder), modules));
  const files = places.filter((place) => !isFolder(place));
  if (files.length === 0) return groups;
  const entries = findFiles(modules.files, files).filePaths;
  const message = 'The files that were named export nothing to count.';
  return [
    ...groups,
    { entries, gaps: [], ifEmpty: { filePath: entries[0], line: 1, message, isExcused: false } },
  ];
}
