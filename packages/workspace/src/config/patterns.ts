// Which files the patterns of a configuration speak of.
import { memoize } from '@tsdoc-kit/rules';
import picomatch from 'picomatch';
import { IgnoreList } from '../files/IgnoreList.js';
import { relativePath } from '../files/paths.js';
import type { Config } from './Config.js';

/** A glob without a slash matches in any folder, and one that starts with "!" takes files out again. */
function matcherOf(files: string | string[]): (relative: string) => boolean {
  const compile = (globs: string[]): picomatch.Matcher =>
    picomatch(
      globs.filter(Boolean).map((glob) => (glob.includes('/') ? glob : `**/${glob}`)),
      { dot: true },
    );
  const globs = [files].flat();
  const isIncluded = compile(globs.filter((glob) => !glob.startsWith('!')));
  const isExcluded = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (relative) => isIncluded(relative) && !isExcluded(relative);
}

/** Gives the indices of the overrides that apply to a file. */
export const overrideFinder = memoize(({ folder, overrides = [] }: Config) => {
  const matchers = overrides.map(({ files }) => matcherOf(files));
  return (filePath: string): number[] =>
    matchers.flatMap((matches, index) => (matches(relativePath(filePath, folder)) ? index : []));
});

/** The files that `ignore` leaves out. */
export const ignoreListOf = memoize(({ folder, ignore = [] }: Config) => new IgnoreList(folder, ignore));

/** Tells whether `examples.markdown` names a page. */
export const pageMatcher = memoize(({ folder, examples }: Config) => {
  const matches = matcherOf((examples && examples.markdown) || []);
  return (filePath: string): boolean => matches(relativePath(filePath, folder));
});
