// Which `tsconfig.json` an example is checked under.
import path from 'node:path';
import { memoize } from '@tsdoc-kit/rules';
import { Failure, type FileSystem, type Module, readJsonFile, relativePath } from '@tsdoc-kit/workspace';
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';

/** A configuration of the compiler, with all that it extends. */
export interface Tsconfig {
  folder: string;
  /** Files that have no `tsconfig.json` above them get a configuration without one. */
  filePath?: string;
  config: TsConfigJsonResolved;
}

function read(files: FileSystem, filePath: string): Tsconfig {
  // The library passes over mistakes in the JSON.
  readJsonFile(files, filePath);
  try {
    return { folder: path.dirname(filePath), filePath, config: parseTsconfig(filePath) };
  } catch (error) {
    throw new Failure(`${relativePath(filePath)}: ${(error as Error).message}`);
  }
}

/** Gives the configuration of a file. Files under the same one get the same object. */
export function tsconfigFinder(files: FileSystem): (file: Module) => Tsconfig {
  const known = new Map<string, Tsconfig>();
  function once(key: string, make = (filePath: string) => read(files, filePath)): Tsconfig {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  }

  function referencesOf({ folder, config: { references = [] } }: Tsconfig): Tsconfig[] {
    return references
      .map((reference) => path.resolve(folder, reference.path))
      .map((place) => once(place.endsWith('.json') ? place : path.join(place, 'tsconfig.json')));
  }

  return (file) => {
    const filePath = files.findUpward('tsconfig.json', path.dirname(file.path));
    if (filePath === undefined) return once(file.modules.homeOf(file), (folder) => ({ folder, config: {} }));
    const nearest = once(filePath);
    if (!nearest.config.references || matcherOf(nearest)(file.path)) return nearest;
    // As in an editor, one that does not include the file may refer to one that does.
    return referencesOf(nearest).find((other) => matcherOf(other)(file.path)) ?? nearest;
  };
}

const matcherOf = memoize(({ filePath, config }: Tsconfig) =>
  createFilesMatcher({ path: filePath!, config }),
);
