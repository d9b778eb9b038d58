import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import type { FileSystem } from '../files/FileSystem.js';
import type { NativeResolver } from './NativeResolver.js';

/** The options of the compiler. Each that holds a path has an absolute one. */
export interface CompilerOptions {
  [name: string]: unknown;
  baseUrl?: string;
  rootDir?: string;
  outDir?: string;
  declarationDir?: string;
  rootDirs?: string[];
  typeRoots?: string[];
}

/** A configuration of the compiler, with all that it extends. Every path in it is absolute. */
export interface Tsconfig {
  filePath: string;
  folder: string;
  options: CompilerOptions;
  /** The option `paths`. */
  aliases: Map<string, string[]>;
  files?: string[] | undefined;
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  references: string[];
  /** The names in `extends`, at any depth, that lead to no file. */
  missingBases: string[];
}

/** One file among those that make a configuration. */
interface Layer {
  folder: string;
  content: Record<string, unknown>;
  missingBases: string[];
}

const PATH_OPTIONS = ['baseUrl', 'rootDir', 'outDir', 'declarationDir'];
const PATH_LIST_OPTIONS = ['rootDirs', 'typeRoots'];

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}

/** A file and those that it extends, the strongest first. A base that is not installed is left out. */
function layersOf(files: FileSystem, native: NativeResolver, filePath: string, seen: Set<string>): Layer[] {
  if (seen.has(filePath)) return [];
  seen.add(filePath);
  const folder = path.dirname(filePath);
  const content = Object(parseJsonc(files.tryRead(filePath) ?? ''));
  function find(name: string): string | undefined {
    if (!name.startsWith('.') && !path.isAbsolute(name)) return native.tsconfigFor(name, folder);
    const place = path.resolve(folder, name);
    const found = [place, `${place}.json`, path.join(place, 'tsconfig.json')];
    return found.find((candidate) => files.statusOf(candidate)?.isFile);
  }
  const names = stringsIn(content.extends);
  const bases = names.map(find);
  const missingBases = names.filter((_, index) => bases[index] === undefined);
  const inherited = bases
    .reverse()
    .flatMap((base) => (base === undefined ? [] : layersOf(files, native, base, seen)));
  return [{ folder, content, missingBases }, ...inherited];
}

/** Reads a configuration as far as it can be read. */
export function readTsconfig(files: FileSystem, native: NativeResolver, filePath: string): Tsconfig {
  const layers = layersOf(files, native, filePath, new Set());
  const [{ folder, content }] = layers;
  const optionLayers = layers.map((layer) => ({ ...layer, content: Object(layer.content.compilerOptions) }));
  const absolute = (written: unknown, from: string): string[] =>
    stringsIn(written).map((each) =>
      path.resolve(
        from,
        each.replace(/^\$\{configDir\}/, () => folder),
      ),
    );

  /** A path starts from the file that has it. */
  function pathsAt(key: string, among: Layer[]): string[] | undefined {
    const layer = among.find((each) => key in each.content);
    return layer?.content[key] ? absolute(layer.content[key], layer.folder) : undefined;
  }

  const options: CompilerOptions = Object.assign({}, ...optionLayers.map((each) => each.content).reverse());
  if (path.basename(filePath) === 'jsconfig.json') options.allowJs ??= true;
  for (const key of PATH_OPTIONS) if (key in options) options[key] = pathsAt(key, optionLayers)?.[0];
  for (const key of PATH_LIST_OPTIONS) if (key in options) options[key] = pathsAt(key, optionLayers);
  const aliasBase = options.baseUrl ?? optionLayers.find((each) => 'paths' in each.content)?.folder ?? folder;
  const aliases = Object.entries(Object(options.paths));
  const references = [content.references].flat().map((reference) => Object(reference).path);
  return {
    filePath,
    folder,
    options,
    aliases: new Map(aliases.map(([pattern, targets]) => [pattern, absolute(targets, aliasBase)])),
    files: pathsAt('files', layers),
    include: pathsAt('include', layers),
    exclude: pathsAt('exclude', layers) ?? stringsIn([options.outDir, options.declarationDir]),
    missingBases: layers.flatMap(({ missingBases }) => missingBases),
    references: absolute(references, folder).map((place) =>
      place.endsWith('.json') ? place : path.join(place, 'tsconfig.json'),
    ),
  };
}
