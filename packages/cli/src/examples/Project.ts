import {
  Failure,
  type FileSystem,
  type Module,
  readJsonFile,
  relativePath,
  type Tsconfig,
} from '@tsdoc-kit/workspace';

/** The files whose examples one run of the compiler checks. */
export interface Project {
  folder: string;
  /** Files that have none above them are checked by package. */
  tsconfig?: Tsconfig | undefined;
}

/** Under `tsc`, Deno's globals, imports and default options would each look like a mistake. */
function assertNotForDeno(files: FileSystem, folder: string): void {
  const config = files.findUpward('deno.json', folder) ?? files.findUpward('deno.jsonc', folder);
  if (config === undefined) return;
  throw new Failure(
    `${relativePath(config)} makes this a Deno project, and it has no tsconfig.json; check its examples with "deno check --doc".`,
  );
}

/**
 * Gives the project of a file. Files of the same one get the same object.
 *
 * @throws A `Failure` if its `tsconfig.json` is no JSON, or only Deno can check it.
 */
export function projectFinder(): (file: Module) => Project {
  const known = new Map<string, Project>();
  return (file) => {
    const { modules } = file;
    const tsconfig = modules.resolver.tsconfigs.of(file.path);
    const key = tsconfig?.filePath ?? modules.homeOf(file);
    if (!known.has(key)) {
      if (tsconfig) readJsonFile(modules.files, key);
      else assertNotForDeno(modules.files, key);
      known.set(key, { folder: tsconfig?.folder ?? key, tsconfig });
    }
    return known.get(key)!;
  };
}
