// From what a `package.json` offers to the source files that it is built from.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isDeclarationFile, isTypeScriptFile, memoize } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { parseTsconfig } from 'get-tsconfig';
import { isSource, isWithin } from '../files/paths.js';
import { filesBelow, statusOf } from '../files/walk.js';
import type { Package } from './Packages.js';

/** A module that users can import. */
export interface EntryPoint {
  /** As in `exports`: `.` or `./name`. */
  subpath: string;
  filePath: string;
}

/** A folder of output, and one that its sources may lie in. */
type Build = [output: string, sources: string];

const ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '/index.ts', '/index.tsx'];
const BUILT_ENDINGS = [
  '.d.ts',
  '.d.mts',
  '.d.cts',
  '/index.d.ts',
  '.js',
  '.mjs',
  '.cjs',
  '.jsx',
  '/index.js',
];

function buildsIn(tsconfig: string): Build[] {
  try {
    const { compilerOptions: { outDir, declarationDir, rootDir } = {}, include = [] } =
      parseTsconfig(tsconfig);
    const roots =
      rootDir === undefined ? [...include.map((glob) => glob.split('*')[0]), 'src', '.'] : [rootDir];
    const absolute = (folder: string): string => path.resolve(tsconfig, '..', folder);
    return [declarationDir ?? [], outDir ?? []]
      .flat()
      .flatMap((output) => roots.map((root): Build => [absolute(output), absolute(root)]));
  } catch {
    // Its base may not be installed. The usual layout is still tried.
    return [];
  }
}

const knownBuilds = new Map<string, Build[]>();

function buildsOf(folder: string): Build[] {
  if (!knownBuilds.has(folder)) {
    const names = readdirSync(folder).filter((name) => /^tsconfig\b.*\.json$/.test(name));
    knownBuilds.set(
      folder,
      names.flatMap((name) => buildsIn(path.join(folder, name))),
    );
  }
  return knownBuilds.get(folder)!;
}

/**
 * Where the source of a built file may lie, without its ending: as a tsconfig says, or else as bundlers have
 * it.
 */
function sourceStemsOf(built: string, folder: string): string[] {
  const stem = built.replace(ENDING, '');
  if (isTypeScriptFile(built) && !isDeclarationFile(built)) return [stem];
  const configured = buildsOf(folder)
    .filter(([output]) => isWithin(stem, output))
    .map(([output, sources]) => path.join(sources, path.relative(output, stem)));
  // `dist/esm/index.js` may come from `src/esm/index.ts` or from `src/index.ts`.
  const steps = path.relative(folder, stem).split(path.sep);
  const usual = [1, 2]
    .filter((depth) => depth < steps.length)
    .map((depth) => path.join(folder, 'src', ...steps.slice(depth)));
  return [stem, ...configured, ...usual];
}

function withEndings(stems: string[], endings: string[]): string[] {
  return stems.flatMap((stem) => endings.map((ending) => path.normalize(stem + ending)));
}

function isFile(filePath: string): boolean {
  return statusOf(filePath)?.isFile() === true;
}

/** The TypeScript file that a file of the package in `folder` is built from. */
export function sourceOf(built: string, folder: string): string | undefined {
  return withEndings(sourceStemsOf(built, folder), SOURCE_ENDINGS).find(isFile);
}

/** The conditions that hold for most users. Any other, such as `browser`, leads to a variant of the API. */
const GENERAL_CONDITION = /^(?:types|import|require|node|module|default|\d+)$/;

/**
 * The paths in a value of `exports`, under any conditions: those of types first, and those of a variant last.
 */
function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const rankOf = (condition: string): number =>
    condition === 'types' ? 0 : GENERAL_CONDITION.test(condition) ? 1 : 2;
  return Object.entries(Object(value))
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .flatMap(([, target]) => targetsIn(target));
}

function targetsBySubpath({
  exports,
  types,
  typings,
  module,
  main,
}: Package['manifest']): [string, string[]][] {
  const ofMain = targetsIn([types, typings, module, main]);
  if (exports === undefined || exports === null) return [['.', ofMain.length > 0 ? ofMain : ['index']]];
  const entries = Object.entries(exports).filter(([key]) => key.startsWith('.'));
  return (entries.length > 0 ? entries : [['.', exports] as const]).map(([key, value]) => [
    key,
    targetsIn(value),
  ]);
}

/** The files that fit a path with one `*`, each with what the star stands for. */
function matchesOf(candidate: string, folder: string): [string, string][] {
  if (!candidate.includes('*')) return isFile(candidate) ? [['', candidate]] : [];
  const [start, end] = candidate.split('*');
  const base = path.dirname(`${start}x`);
  if (!statusOf(base)?.isDirectory()) return [];
  const wants = (filePath: string): boolean =>
    filePath.startsWith(start) &&
    filePath.endsWith(end) &&
    isDeclarationFile(filePath) === isDeclarationFile(candidate);
  return filesBelow(base, { project: folder, wants }).map((filePath) => [
    filePath.slice(start.length, -end.length).replaceAll(path.sep, '/'),
    filePath,
  ]);
}

/** The entry points of a package: sources where it has them, and else declarations or JavaScript. */
export const entryPointsOf = memoize(({ folder, manifest }: Package): EntryPoint[] => {
  const subpaths = targetsBySubpath(manifest);
  const withheld = subpaths.filter(([, targets]) => targets.length === 0).map(([key]) => key.split('*'));
  const isWithheld = (subpath: string): boolean =>
    withheld.some(([start, end]) =>
      end === undefined ? subpath === start : subpath.startsWith(start) && subpath.endsWith(end),
    );

  return subpaths.flatMap(([key, targets]) => {
    const built = targets
      .filter((target) => isSource(target) || !/\.\w+$/.test(target))
      .map((target) => path.resolve(folder, target));
    const sources = withEndings(
      built.flatMap((target) => sourceStemsOf(target, folder)),
      SOURCE_ENDINGS,
    );
    const shipped = withEndings(
      built.map((target) => target.replace(ENDING, '')),
      BUILT_ENDINGS,
    );
    const matchesIn = (candidates: string[]): [string, string][] =>
      candidates.flatMap((candidate) => matchesOf(candidate, folder));
    const found = matchesIn(sources);
    // Of several files for one subpath, the first counts.
    const files = new Map((found.length > 0 ? found : matchesIn(shipped)).reverse());
    return Array.from(files, ([star, filePath]) => ({ subpath: key.replace('*', star), filePath }))
      .reverse()
      .filter(({ subpath }) => !isWithheld(subpath));
  });
});
