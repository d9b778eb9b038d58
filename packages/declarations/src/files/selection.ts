// Which files a run may write.
import path from 'node:path';
import { groupBy, isDeclarationFile } from '@tsdoc-kit/rules';
import {
  Failure,
  findFiles,
  installedFolderOf,
  isLevelFile,
  type Module,
  type Modules,
  type Package,
  relativePath,
  repositoryAround,
  Shipments,
  trackedDeclarationsIn,
} from '@tsdoc-kit/workspace';
import { noteOnPaths, notesOn } from '../../../cli/src/output/leftOut.js';
import { counted, listed } from '../../../cli/src/output/terminal.js';

/** The declaration files of a run. */
export interface Selection {
  shipments: Shipments;
  /** Those whose comments are rewritten. */
  files: Module[];
  /** The entry points among them, and among the tracked ones. */
  entries: Module[];
  /** The packages that they belong to. */
  packages: Package[];
  notes: string[];
}

const ADVICE = 'build first, or name the folder, as in "tsdoc-kit declarations dist".';

function entryFilesOf(folder: string, shipments: Shipments, modules: Modules): Module[] {
  return shipments
    .at(folder)
    .entries.flatMap(({ subpath, filePaths }) => (subpath === undefined ? [] : filePaths))
    .map((filePath) => modules.at(filePath));
}

function withTracked(files: Module[], modules: Modules): { built: Module[]; tracked: Module[] } {
  const tracked = [...groupBy(files, ({ folder }) => repositoryAround(modules.files, folder))].flatMap(
    ([top, group]) => {
      const names = top === undefined ? undefined : trackedDeclarationsIn(top);
      return group.filter((file) => names?.has(file.path));
    },
  );
  const isTracked = new Set(tracked);
  return { built: files.filter((file) => !isTracked.has(file)), tracked };
}

function selectByEntryPoints(modules: Modules): Selection {
  const folder = process.cwd();
  if (installedFolderOf(folder + path.sep))
    throw new Failure('This is an installed package, which is never written.');
  const packages = modules.packages.publishedIn(folder);
  if (packages.length === 0)
    throw new Failure(
      'There is no package.json to give an entry point; name the folder of the build, as in "tsdoc-kit declarations dist".',
    );
  const shipments = new Shipments(modules, []);
  const files = packages.flatMap((home) => shipments.at(home.folder).files);
  if (files.length === 0) {
    const where = listed(packages.map(({ manifestPath }) => relativePath(manifestPath)));
    throw new Failure(`The entry points of ${where} lead to no declaration file; ${ADVICE}`);
  }
  const isOwn = new Set(files);
  const entries = packages
    .flatMap((home) => entryFilesOf(home.folder, shipments, modules))
    .filter((entry) => isOwn.has(entry));
  const { built, tracked } = withTracked(files, modules);
  const bare = packages.filter((home) => shipments.at(home.folder).files.length === 0);
  const deadEnds = packages
    .flatMap((home) => shipments.at(home.folder).deadEnds)
    .map(({ specifier, importer }) => `"${specifier}" in ${relativePath(importer.path)}`);
  const notes = [
    ...(deadEnds.length > 0
      ? [
          `Found no declarations behind ${counted(deadEnds.length, 'import')}; name the folder of the build to take in all its files: ${listed(deadEnds)}.`,
        ]
      : []),
    ...noteOnPaths(
      tracked.map((file) => file.path),
      'file',
      (count) => `Left ${count} that Git tracks, as only a run with a path writes those`,
    ),
    ...noteOnPaths(
      bare.map((home) => home.folder),
      'package',
      (count) => `Left ${count} whose entry points lead to no declarations`,
    ),
  ];
  return { shipments, files: built, entries, packages, notes };
}

function selectByPaths(modules: Modules, places: string[]): Selection {
  const { files: disk } = modules;
  const isInstalled = (filePath: string): boolean =>
    !!installedFolderOf(disk.realPathOf(filePath) + path.sep);
  const single = places.filter((place) => disk.statusOf(path.resolve(place))?.isFile);
  const source = single.find((place) => !isDeclarationFile(disk.realPathOf(path.resolve(place))));
  if (source) throw new Failure(`${source} is not a declaration file, and only those are written.`);
  const installed = places.find((place) => isInstalled(path.resolve(place)));
  if (installed) throw new Failure(`${installed} is in an installed package, which is never written.`);

  const found = findFiles(disk, places, undefined, { seeks: () => true, takesIgnored: true });
  const named = found.filePaths.filter(
    (filePath) => isDeclarationFile(filePath) && !isLevelFile(disk, filePath),
  );
  const sorted = groupBy(
    named,
    (filePath) => isDeclarationFile(disk.realPathOf(filePath)) && !isInstalled(filePath),
  );
  const files = (sorted.get(true) ?? []).map((filePath) => modules.at(filePath));
  if (files.length === 0)
    throw new Failure(`There is no declaration file in ${places.join(', ')}; build first.`);

  const shipments = new Shipments(modules, files);
  const isNamed = new Set(files);
  const homes = [modules.packages.around(process.cwd()), ...files.map((file) => modules.packageOf(file))];
  const packages = [...new Set(homes)].filter((home) => home !== undefined);
  const entries = [
    ...packages.flatMap((home) => entryFilesOf(home.folder, shipments, modules)),
    ...single.map((place) => modules.at(path.resolve(place))),
  ].filter((entry) => isNamed.has(entry));
  const notes = [
    ...noteOnPaths(
      [...(sorted.get(false) ?? []), ...found.installedLinks],
      'file',
      (count) => `Left ${count} whose link leads to a source or an installed package`,
    ),
    ...notesOn({ ...found, installedLinks: [] }),
  ];
  return { shipments, files, entries, packages, notes };
}

/**
 * The files at some paths or, with none, those that the entry points of the working folder reach.
 *
 * @throws A `Failure` if there is none, and for a path that must not be written.
 */
export function select(modules: Modules, places: string[]): Selection {
  return places.length > 0 ? selectByPaths(modules, places) : selectByEntryPoints(modules);
}
