// Which `tsconfig.json` an example is checked under.
import path from 'node:path';
import { memoize } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import { Failure } from '@tsdoc-kit/workspace';
import { findUpward, relativePath } from '@tsdoc-kit/workspace';
import { readJsonFile } from '@tsdoc-kit/workspace';
import type { ProjectFile } from '@tsdoc-kit/workspace';

/** A configuration of the compiler, with all that it extends. */
export interface Tsconfig {
  folder: string;
  /** Files that have no `tsconfig.json` above them get a configuration without one. */
  filePath?: string;
  config: TsConfigJsonResolved;
}

function read(filePath: string): Tsconfig {
  // The library passes over mistakes in the JSON.
  readJsonFile(filePath);
  try {
    return { folder: path.dirname(filePath), filePath, config: parseTsconfig(filePath) };
  } catch (error) {
    throw new Failure(`${relativePath(filePath)}: ${(error as Error).message}`);
  }
}

/** Gives the configuration of a file. Files under the same one get the same object. */
export function tsconfigFinder(): (file: ProjectFile) => Tsconfig {
  const known = new Map<string, Tsconfig>();
  function once(key: string, make: (key: string) => Tsconfig): Tsconfig {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  }

  function referencesOf({ folder, config: { references = [] } }: Tsconfig): Tsconfig[] {
    return references
      .map((reference) => path.resolve(folder, reference.path))
      .map((place) => once(place.endsWith('.json') ? place : path.join(place, 'tsconfig.json'), read));
  }

  return (file) => {
    const filePath = findUpward('tsconfig.json', path.dirname(file.realPath));
    if (filePath === undefined) return once(file.project.homeOf(file), (folder) => ({ folder, config: {} }));
    const nearest = once(filePath, read);
    if (!nearest.config.references || matcherOf(nearest)(file.realPath)) return nearest;
    // As in an editor, one that does not include the file may refer to one that does.
    return referencesOf(nearest).find((other) => matcherOf(other)(file.realPath)) ?? nearest;
  };
}

const matcherOf = memoize(({ filePath, config }: Tsconfig) =>
  createFilesMatcher({ path: filePath!, config }),
);
