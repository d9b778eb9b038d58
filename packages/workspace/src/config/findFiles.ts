import path from 'node:path';
import { isJavaScriptFile, isTypeScriptFile } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import picomatch from 'picomatch';
import type { Config } from './Config.js';
import { ignoreListOf, overrideFinder } from './patterns.js';
import { Failure } from '../files/Failure.js';
import { isSource, realPathOf, relativePath } from '../files/paths.js';
import { filesBelow, statusOf } from '../files/walk.js';

/** Refuses a named file that the parser does not read. */
export function assertSource(name: string): void {
  if (!isSource(name)) throw new Failure(`${name} is not a TypeScript or JavaScript file.`);
}

/** Of several paths to one file, keeps the real one or else the first. */
function distinct(filePaths: string[]): string[] {
  const byRealPath = new Map<string, string>();
  for (const filePath of filePaths) {
    const realPath = realPathOf(filePath);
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
export function findFiles(places: readonly string[], config: Config): string[] {
  const ignoreList = ignoreListOf(config);
  const overridesOf = overrideFinder(config);
  let hasIgnoredFile = false;

  const walk = (folder: string, matches: (filePath: string) => boolean): string[] =>
    filesBelow(folder, {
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
    const files = statusOf(folder)?.isDirectory()
      ? walk(folder, (filePath) => isSource(filePath) && matches(relativePath(filePath, folder)))
      : [];
    if (files.length === 0) throw new Failure(`No source file matches ${pattern}.`);
    return files;
  }

  function filesAt(place: string): string[] {
    const absolute = path.resolve(place);
    const status = statusOf(absolute);
    if (!status) return filesMatching(place);
    if (status.isDirectory()) return walk(absolute, isCheckedUnnamed);
    assertSource(place);
    if (!ignoreList.verdictOn(absolute)) return [absolute];
    hasIgnoredFile = true;
    return [];
  }

  const files = distinct((places.length > 0 ? places : ['.']).flatMap(filesAt));
  if (files.length > 0 || hasIgnoredFile) return files;
  const where = places.join(', ') || 'the working folder';
  throw new Failure(
    `There is no TypeScript file in ${where}, apart from ignored, hidden and installed ones.`,
  );
}
