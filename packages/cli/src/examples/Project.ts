import { type Module, readJsonFile, type Tsconfig } from '@tsdoc-kit/workspace';

/** The files whose examples one run of the compiler checks. */
export interface Project {
  folder: string;
  /** Files that have none above them are checked by package. */
  tsconfig?: Tsconfig | undefined;
}

/**
 * Gives the project of a file. Files of the same one get the same object.
 *
 * @throws A `Failure` if its `tsconfig.json` is no JSON.
 */
export function projectFinder(): (file: Module) => Project {
  const known = new Map<string, Project>();
  return (file) => {
    const { modules } = file;
    const tsconfig = modules.resolver.tsconfigs.of(file.path);
    const key = tsconfig?.filePath ?? modules.homeOf(file);
    if (!known.has(key)) {
      if (tsconfig) readJsonFile(modules.files, key);
      known.set(key, { folder: tsconfig?.folder ?? key, tsconfig });
    }
    return known.get(key)!;
  };
}
