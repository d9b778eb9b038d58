// From what a manifest offers to the files that it stands for.
import path from 'node:path';
import { isDeclarationFile, isJavaScriptFile } from '@tsdoc-kit/rules';
import type { FileSystem } from '../files/FileSystem.js';
import { isComponent, isSource } from '../files/paths.js';
import { MemoTable } from '../memos/Memo.js';
import { type Builds, declarationsBeside, ENDINGS, stemOf, usualStemsOf, withEndings } from './Builds.js';
import { conditionalTargetsOf, subpathsOf } from './manifest.js';
import { type Match, matchesOf } from './matches.js';
import type { Package, Packages } from './Packages.js';
import { keyFor, starIn, targetsFor } from './patternMaps.js';

/** A module that users can import. */
export interface EntryPoint {
  /** As in `exports`: `.` or `./name`. */
  subpath: string;
  /** What the manifest leads it to. */
  target: string;
  /** Its source where there is one, and else its declarations or its script. It may be found nowhere. */
  filePath: string | undefined;
}

/** Where a condition of `exports` leads, if that is not the file of the subpath's entry point. */
export interface Variant extends EntryPoint {
  /** Nested conditions are joined by dots, as in `browser.import`. */
  condition: string;
  /** Whether that only chooses a format of the build, as `require` does, and no platform or mode. */
  isFormat: boolean;
  /** The file of the entry point. */
  entryPath: string | undefined;
}

/** How a target is looked for. */
interface Search {
  /** Whether a script comes before its twins in other formats, and no source is guessed from the subpath. */
  isExact?: boolean;
}

const FORMAT_CONDITION = /^(?:types|import|module|module-sync|require|default)$/;
const TEST = /(?:^|\/)__(?:tests|mocks|fixtures)__\/|\.(?:test|test-d|spec|bench|stories)(?:\.|$)/;

/** Whether a target is, by its ending, no stylesheet, no JSON and no other asset. */
function mayBeModule(target: string): boolean {
  return isSource(target) || !/\.\w+$|\/$/.test(target);
}

/** The modules that packages offer. */
export class EntryPoints {
  private readonly files: FileSystem;
  private readonly builds: Builds;
  private readonly known: MemoTable<EntryPoint[]>;

  constructor(files: FileSystem, packages: Packages, builds: Builds) {
    this.files = files;
    this.builds = builds;
    this.known = new MemoTable(files.graph, 'content', (folder) => this.find(packages.at(folder)!));
  }

  /** The entry points of a package. Assets are none. */
  of({ folder }: Package): EntryPoint[] {
    return this.known.get(folder);
  }

  /** Where the other conditions of a package lead. */
  variantsOf(home: Package): Variant[] {
    const subpaths = subpathsOf(home.manifest);
    const entries = new Map(this.of(home).map(({ subpath, filePath }) => [subpath, filePath]));
    // Where an entry point is not found, none of its targets is.
    const keys = [...subpaths.keys()].filter((key) => !entries.has(key) || entries.get(key));
    return keys.flatMap((key) =>
      conditionalTargetsOf(home.manifest, key).flatMap(([target, conditions]) => {
        const condition = conditions.join('.');
        const isFormat = conditions.every((one) => FORMAT_CONDITION.test(one));
        return this.findFor(key, [target], home, { isExact: true })
          .map((found) => ({ ...found, condition, isFormat, entryPath: entries.get(found.subpath) }))
          .filter(({ subpath }) => keyFor(subpath, subpaths) === key)
          .filter(({ filePath, entryPath }) => !filePath || filePath !== entryPath);
      }),
    );
  }

  /** The file that a subpath of a package leads to. Without `exports`, any of its files can be imported. */
  at(subpath: string, home: Package): string | undefined {
    const targets = targetsFor(subpath, subpathsOf(home.manifest));
    if (targets.length === 0 && !home.manifest.exports) targets.push(subpath === '.' ? 'index' : subpath);
    return this.fileFor(subpath, targets, home);
  }

  /** The file for the targets that a name without a star leads to. */
  fileFor(subpath: string, targets: string[], home: Package): string | undefined {
    return this.matchesFor(subpath, targets.filter(mayBeModule), home)[0]?.[1];
  }

  private find(home: Package): EntryPoint[] {
    const subpaths = subpathsOf(home.manifest);
    if (subpaths.size === 0) {
      const filePath = this.at('.', home);
      // The `src/index.ts` of a command is the command.
      const isOffered = filePath && (!home.manifest.bin || path.dirname(filePath) === home.folder);
      return isOffered ? [{ subpath: '.', target: 'index', filePath }] : [];
    }
    return [...subpaths].flatMap(([key, targets]) =>
      this.findFor(key, targets, home).filter(({ subpath }) => keyFor(subpath, subpaths) === key),
    );
  }

  private findFor(key: string, targets: string[], home: Package, search?: Search): EntryPoint[] {
    const [target] = [...targets.filter(mayBeModule), ...targets.filter(isComponent)];
    if (target === undefined) return [];
    const matches = this.matchesFor(key, targets.filter(mayBeModule), home, search);
    if (matches.length > 0)
      return matches.map(([star, filePath]) => ({ subpath: key.split('*').join(star), target, filePath }));
    const component = targets.find(isComponent);
    if (component)
      return [{ subpath: key, target: component, filePath: path.resolve(home.folder, component) }];
    return this.offersAssets(key, targets, home) ? [] : [{ subpath: key, target, filePath: undefined }];
  }

  /** Each place is a list of paths that differ in their ending. The first place that has any file counts. */
  private *placesFor(
    subpath: string,
    targets: string[],
    home: Package,
    { isExact }: Search,
  ): Generator<string[]> {
    const { folder, manifest, jsrManifest = {} } = home;
    const absolute = (target: string): string => path.resolve(folder, target);
    const ofJsr = targetsFor(subpath, subpathsOf(jsrManifest));
    const sources = [...targets, ...ofJsr].flatMap((target) =>
      this.builds.sourceStemsOf(absolute(target), folder, subpath),
    );
    for (const stem of sources) yield withEndings(stem, ENDINGS.source);
    for (const target of targets.map(absolute)) {
      const twins = withEndings(stemOf(target), [...ENDINGS.declaration, ...ENDINGS.script]);
      if (isExact && isJavaScriptFile(target)) yield [declarationsBeside(target), target];
      yield isDeclarationFile(target) ? [target, ...twins] : twins;
    }

    // Nothing is built yet, and the names of the output tell nothing.
    const named = subpath === '.' && typeof manifest.source === 'string' ? [absolute(manifest.source)] : [];
    const guesses =
      isExact || subpath.includes('*') ? [] : [...named.map(stemOf), ...usualStemsOf(subpath, folder)];
    for (const stem of [...sources, ...guesses]) yield withEndings(stem, Object.values(ENDINGS).flat());
  }

  private matchesFor(subpath: string, targets: string[], home: Package, search: Search = {}): Match[] {
    if (targets.length === 0) return [];
    for (const candidates of this.placesFor(subpath, targets, home, search)) {
      const matches = candidates.flatMap((candidate) => matchesOf(this.files, candidate, home.folder));
      if (matches.length === 0) continue;
      if (!subpath.includes('*')) return matches.slice(0, 1);
      // Of several files for one subpath, the first counts.
      return this.withoutTests([...new Map(matches.reverse())].reverse(), targets, home);
    }
    return [];
  }

  private withoutTests(matches: Match[], targets: string[], { folder }: Package): Match[] {
    const filePaths = matches.map(([, filePath]) => filePath);
    const isOfferedAsItIs = (filePath: string): boolean =>
      isDeclarationFile(filePath) ||
      isJavaScriptFile(filePath) ||
      targets.some((target) => starIn(filePath, path.resolve(folder, target)) !== undefined);
    const built = new Set(this.builds.builtAmong(filePaths, folder));
    return matches.filter(
      ([star, filePath]) => !TEST.test(star) && (built.has(filePath) || isOfferedAsItIs(filePath)),
    );
  }

  /** A target such as `./dist/icons/*` or `./LICENSE` does not tell by its ending that it is no module. */
  private offersAssets(key: string, targets: string[], { folder }: Package): boolean {
    return targets
      .filter((target) => !isSource(target))
      .map((target) => path.resolve(folder, target))
      .flatMap((target) => [target, ...this.builds.sourceStemsOf(target, folder, key)])
      .some((candidate) => matchesOf(this.files, candidate, folder).length > 0);
  }
}
