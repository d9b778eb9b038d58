// From what a `package.json` offers to the source files that it is built from.
import path from 'node:path';
import { isDeclarationFile, isTypeScriptFile } from '@tsdoc-kit/rules';
import { parseTsconfig } from 'get-tsconfig';
import type { FileSystem } from '../files/FileSystem.js';
import { isSource, isWithin } from '../files/paths.js';
import { filesBelow } from '../files/walk.js';
import { MemoTable } from '../memos/Memo.js';
import type { Package, Packages } from './Packages.js';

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

function withEndings(stems: string[], endings: string[]): string[] {
  return stems.flatMap((stem) => endings.map((ending) => path.normalize(stem + ending)));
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

/** The modules that packages offer. */
export class EntryPoints {
  private readonly files: FileSystem;
  private readonly builds: MemoTable<Build[]>;
  private readonly known: MemoTable<EntryPoint[]>;

  constructor(files: FileSystem, packages: Packages) {
    this.files = files;
    this.builds = new MemoTable(files.graph, 'content', (folder) => {
      files.dependOnDisk();
      const tsconfigs = files.entriesOf(folder).filter(({ name }) => /^tsconfig\b.*\.json$/.test(name));
      return tsconfigs.flatMap(({ name }) => buildsIn(path.join(folder, name)));
    });
    this.known = new MemoTable(files.graph, 'content', (folder) => this.find(packages.at(folder)!));
  }

  /** The entry points of a package: sources where it has them, and else declarations or JavaScript. */
  of({ folder }: Package): EntryPoint[] {
    return this.known.get(folder);
  }

  /** The file of one of them. */
  at(subpath: string, home: Package): string | undefined {
    return this.of(home).find((entry) => entry.subpath === subpath)?.filePath;
  }

  /** The TypeScript file that a file of the package in `folder` is built from. */
  sourceOf(built: string, folder: string): string | undefined {
    return withEndings(this.sourceStemsOf(built, folder), SOURCE_ENDINGS).find(
      (candidate) => this.files.statusOf(candidate)?.isFile,
    );
  }

  private find({ folder, manifest }: Package): EntryPoint[] {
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
        built.flatMap((target) => this.sourceStemsOf(target, folder)),
        SOURCE_ENDINGS,
      );
      const shipped = withEndings(
        built.map((target) => target.replace(ENDING, '')),
        BUILT_ENDINGS,
      );
      const matchesIn = (candidates: string[]): [string, string][] =>
        candidates.flatMap((candidate) => this.matchesOf(candidate, folder));
      const found = matchesIn(sources);
      // Of several files for one subpath, the first counts.
      const files = new Map((found.length > 0 ? found : matchesIn(shipped)).reverse());
      return Array.from(files, ([star, filePath]) => ({ subpath: key.replace('*', star), filePath }))
        .reverse()
        .filter(({ subpath }) => !isWithheld(subpath));
    });
  }

  /**
   * Where the source of a built file may lie, without its ending: as a tsconfig says, or else as bundlers
   * have it.
   */
  private sourceStemsOf(built: string, folder: string): string[] {
    const stem = built.replace(ENDING, '');
    if (isTypeScriptFile(built) && !isDeclarationFile(built)) return [stem];
    const configured = this.builds
      .get(folder)
      .filter(([output]) => isWithin(stem, output))
      .map(([output, sources]) => path.join(sources, path.relative(output, stem)));
    // `dist/esm/index.js` may come from `src/esm/index.ts` or from `src/index.ts`.
    const steps = path.relative(folder, stem).split(path.sep);
    const usual = [1, 2]
      .filter((depth) => depth < steps.length)
      .map((depth) => path.join(folder, 'src', ...steps.slice(depth)));
    return [stem, ...configured, ...usual];
  }

  /** The files that fit a path with one `*`, each with what the star stands for. */
  private matchesOf(candidate: string, folder: string): [string, string][] {
    if (!candidate.includes('*')) return this.files.statusOf(candidate)?.isFile ? [['', candidate]] : [];
    const [start, end] = candidate.split('*');
    const base = path.dirname(`${start}x`);
    if (!this.files.statusOf(base)?.isFolder) return [];
    const wants = (filePath: string): boolean =>
      filePath.startsWith(start) &&
      filePath.endsWith(end) &&
      isDeclarationFile(filePath) === isDeclarationFile(candidate);
    return filesBelow(this.files, base, { project: folder, wants }).map((filePath) => [
      filePath.slice(start.length, -end.length).replaceAll(path.sep, '/'),
      filePath,
    ]);
  }
}
