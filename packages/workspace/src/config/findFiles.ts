import path from 'node:path';
import { isJavaScriptFile, isTypeScriptFile } from '@tsdoc-kit/rules';
import picomatch from 'picomatch';
import { Failure } from '../files/Failure.js';
import type { FileSystem } from '../files/FileSystem.js';
import { isSource, relativePath } from '../files/paths.js';
import { filesBelow } from '../files/walk.js';
import type { Config } from './Config.js';
import { ignoreListOf, overrideFinder } from './patterns.js';

/** Refuses a named file that the parser does not read. */
export function assertSource(name: string): void {
  if (!isSource(name)) throw new Failure(`${name} is not a TypeScript or JavaScript file.`);
}

/** Of several paths to one file, keeps the real one or else the first. */
function distinct(files: FileSystem, filePaths: string[]): string[] {
  const byRealPath = new Map<string, string>();
  for (const filePath of filePaths) {
    const realPath = files.realPathOf(filePath);
    if (filePath === realPath || !byRealPath.has(realPath)) byRealPath.set(realPath, filePath);
  }
  return [...byRealPath.values()];
}

/**
 * The absolute paths of the source files that some files, folders and globs stand for; with none, those of
 * the working folder. The list is empty only if the configuration ignores each of the named files.
 *
 * @throws A `Failure` for a path that does not exist, and if there is nothing to read.
 */
export function findFiles(files: FileSystem, places: readonly string[], config: Config): string[] {
  const ignoreList = ignoreListOf(config);
  const overridesOf = overrideFinder(config);
  let hasIgnoredFile = false;

  const walk = (folder: string, matches: (filePath: string) => boolean): string[] =>
    filesBelow(files, folder, {
      project: config.folder,
      wants: (filePath) => matches(filePath) && !ignoreList.verdictOn(filePath),
      skipsFolder: (inner) => ignoreList.verdictOn(inner, true) === true,
    });

  const isCheckedUnnamed = (filePath: string): boolean =>
    isTypeScriptFile(filePath) || (isJavaScriptFile(filePath) && overridesOf(filePath).length > 0);

  function filesMatching(pattern: string): string[] {
    const { base, glob, isGlob } = picomatch.scan(pattern.replaceAll(path.sep, '/'));
    if (!isGlob) throw new Failure(`There is no file or folder ${pattern}.`);
    const folder = path.resolve(base);
    const matches = picomatch(glob, { dot: true });
    const matching = files.statusOf(folder)?.isFolder
      ? walk(folder, (filePath) => isSource(filePath) && matches(relativePath(filePath, folder)))
      : [];
    if (matching.length === 0) throw new Failure(`No source file matches ${pattern}.`);
    return matching;
  }

  function filesAt(place: string): string[] {
    const absolute = path.resolve(place);
    const status = files.statusOf(absolute);
    if (!status) return filesMatching(place);
    if (status.isFolder) return walk(absolute, isCheckedUnnamed);
    assertSource(place);
    if (!ignoreList.verdictOn(absolute)) return [absolute];
    hasIgnoredFile = true;
    return [];
  }

  const found = distinct(files, (places.length > 0 ? places : ['.']).flatMap(filesAt));
  if (found.length > 0 || hasIgnoredFile) return found;
  const where = places.join(', ') || 'the working folder';
  throw new Failure(
    `There is no TypeScript file in ${where}, apart from ignored, hidden and installed ones.`,
  );
}
