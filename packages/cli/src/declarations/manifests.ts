// What a run has to say about a package.json, which it never writes.
import path from 'node:path';
import { groupBy, isDeclarationFile, isJavaScriptFile } from '@tsdoc-kit/rules';
import {
  type DeclarationEntry,
  ENTRY_LEVELS,
  type EntryLevel,
  type FileSystem,
  levelPathOf,
  type Modules,
  type Package,
  relativePath,
  scriptsBeside,
  subpathsOf,
} from '@tsdoc-kit/workspace';
import { listed } from '../output/terminal.js';
import type { Outcomes } from './Outcomes.js';
import type { Selection } from './selection.js';

/** A subpath that offers one level already, as a package's own generator has made it. */
const OF_A_LEVEL = /\/(?:alpha|beta|internal)$/;

/** Reports the declaration files that a manifest names, and that users would not get. */
export function checkEntries(
  home: Package,
  entries: DeclarationEntry[],
  writesLevels: boolean,
  files: FileSystem,
  outcomes: Outcomes,
): void {
  for (const [target, [{ filePaths, namesLevel }]] of groupBy(entries, ({ target }) => target)) {
    const lacksLevel = namesLevel && !writesLevels && !files.statusOf(levelPathOf(filePaths[0], 'public'));
    if (filePaths.length > 0 && !lacksLevel) continue;
    const outcome = outcomes.at(home.manifestPath);
    const written = JSON.stringify(target);
    const pos = Math.max(0, outcome.stored.text.indexOf(written));
    const remedy = lacksLevel ? 'add --levels' : 'build it first, or correct the path';
    outcome.report('entry-point', 'error', `There is no file ${written}; ${remedy}.`, {
      pos,
      end: pos + written.length,
    });
  }
}

/**
 * A value of `exports` with the types of a level. A script that has declarations beside it gains a condition.
 */
function atLevel(
  value: unknown,
  typesFor: (target: string) => string | undefined,
  hasTypes = false,
): unknown {
  if (typeof value === 'string') {
    const types = typesFor(value);
    if (isDeclarationFile(value)) return types ?? value;
    return types && !hasTypes ? { types, default: value } : value;
  }
  if (Array.isArray(value)) return value.map((each) => atLevel(each, typesFor, hasTypes));
  if (!value || typeof value !== 'object') return value;
  const entries = Object.entries(value).map(([key, each]) => [
    key,
    atLevel(each, typesFor, hasTypes || 'types' in value),
  ]);
  return Object.fromEntries(entries);
}

/** The value of `exports` for one level of a subpath. Without that field, it comes from the older ones. */
function valueFor(
  { manifest, folder }: Package,
  subpath: string,
  entries: DeclarationEntry[],
  level: EntryLevel,
): unknown {
  const { exports, main } = manifest;
  const asTarget = (filePath: string): string => `./${relativePath(path.resolve(folder, filePath), folder)}`;
  const typesOf = ({ pattern }: DeclarationEntry): string => asTarget(levelPathOf(pattern, level));
  if (!exports) {
    const script =
      typeof main === 'string' && isJavaScriptFile(main) ? main : scriptsBeside(entries[0].pattern)[0];
    return { types: typesOf(entries[0]), default: asTarget(script) };
  }
  const typesByTarget = new Map(entries.map((entry) => [entry.target, typesOf(entry)]));
  return atLevel(Object(exports)[subpath] ?? exports, (target) => typesByTarget.get(target));
}

function linesFor(
  home: Package,
  all: DeclarationEntry[],
  isLevelled: (filePath: string) => boolean,
): string[] {
  const offered = new Set(all.filter(({ namesLevel }) => namesLevel).map(({ pattern }) => pattern));
  const lacking = all.filter(({ pattern, filePaths }) => !offered.has(pattern) && filePaths.some(isLevelled));
  const pairs = [...groupBy(lacking, ({ subpath }) => subpath)].flatMap(([subpath, entries]) =>
    subpath === undefined || OF_A_LEVEL.test(subpath)
      ? []
      : ENTRY_LEVELS.map((level) => ({
          key: level === 'public' ? subpath : `${subpath}/${level}`,
          value: valueFor(home, subpath, entries, level),
        })),
  );
  if (pairs.length === 0) return [];
  const subpaths = subpathsOf(home.manifest);
  const taken = pairs
    .filter(({ key }) => OF_A_LEVEL.test(key) && subpaths.has(key))
    .map(({ key }) => `"${key}"`);
  const caution =
    taken.length > 0 ? `, which has its own ${listed(taken)} (rename one, or it is replaced)` : '';
  const lines = pairs.map(
    ({ key, value }) =>
      `  ${JSON.stringify(key)}: ${JSON.stringify(value, undefined, 1).replace(/\n */g, ' ')}`,
  );
  return [
    `To offer the levels, put these into "exports" of ${relativePath(home.manifestPath)}${caution}:`,
    ...lines.join(',\n').split('\n'),
  ];
}

/** The lines for `exports` that offer the levels of a run's entry points, unless it has them already. */
export function exportLinesFor({ entries, shipments, packages }: Selection, modules: Modules): string[] {
  const levelled = new Set(entries);
  return packages.flatMap((home) =>
    linesFor(home, shipments.at(home.folder).entries, (filePath) => levelled.has(modules.at(filePath))),
  );
}
