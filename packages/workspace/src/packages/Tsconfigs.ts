// Which `tsconfig.json` or `jsconfig.json` applies to a file, and what it says. Whatever can be read of a broken one counts.
import path from 'node:path';
import { memoize } from '@tsdoc-kit/rules';
import { createFilesMatcher } from 'get-tsconfig';
import type { FileSystem } from '../files/FileSystem.js';
import { foldersUpFrom, relativePath } from '../files/paths.js';
import { MemoTable } from '../memos/Memo.js';
import type { NativeResolver } from './NativeResolver.js';
import { readTsconfig, type Tsconfig } from './readTsconfig.js';

function matcherOf(tsconfig: Tsconfig): (filePath: string) => boolean {
  const { filePath: configPath, folder, options, files, include, exclude } = tsconfig;
  const relative = (paths: string[] | undefined): string[] | undefined =>
    paths?.map((each) => relativePath(each, folder));
  const config = {
    compilerOptions: { allowJs: options.allowJs === true },
    files: relative(files),
    include: relative(include),
    exclude: relative(exclude),
  };
  // Unless it is told, the library finds out whether case matters by writing a file.
  const matches = createFilesMatcher({ path: configPath, config }, path.sep === '/');
  return (filePath) => matches(filePath) !== undefined;
}

const inclusionTestOf = memoize(matcherOf);
const survivalTestOf = memoize((tsconfig: Tsconfig) =>
  matcherOf({ ...tsconfig, files: undefined, include: undefined }),
);

/** Whether the `exclude` of a configuration leaves out a TypeScript file below its folder. */
export function isExcludedBy(tsconfig: Tsconfig, filePath: string): boolean {
  return !survivalTestOf(tsconfig)(filePath);
}

/** The configurations of the compiler. */
export class Tsconfigs {
  private readonly files: FileSystem;
  private readonly known: MemoTable<Tsconfig>;
  /** By folder: the nearest configuration, and all that it refers to. */
  private readonly candidates: MemoTable<string[]>;

  constructor(files: FileSystem, native: NativeResolver) {
    this.files = files;
    this.known = new MemoTable(files.graph, 'content', (filePath) => readTsconfig(files, native, filePath));
    this.candidates = new MemoTable(files.graph, 'content', (folder) => {
      const nearest = foldersUpFrom(folder)
        .flatMap((each) => ['tsconfig.json', 'jsconfig.json'].map((name) => path.join(each, name)))
        .find((candidate) => files.statusOf(candidate));
      return this.withReferences(nearest === undefined ? [] : [nearest]);
    });
  }

  /** That of a file. As in an editor, the nearest one may refer to another that includes the file. */
  of(filePath: string): Tsconfig | undefined {
    const all = this.candidates.get(path.dirname(filePath)).map((each) => this.known.get(each));
    return (all.length > 1 && all.find((tsconfig) => inclusionTestOf(tsconfig)(filePath))) || all[0];
  }

  /** Those that lie in a folder and those that they refer to, with any that is named for the build first. */
  in(folder: string): Tsconfig[] {
    const isForBuild = (name: string): number => Number(/\b(?:build|lib)\b/.test(name));
    const filePaths = this.files
      .entriesOf(folder)
      .map(({ name }) => name)
      .filter((name) => /^tsconfig\b.*\.json$/.test(name))
      .sort((a, b) => isForBuild(b) - isForBuild(a))
      .map((name) => path.join(folder, name));
    return this.withReferences(filePaths).map((filePath) => this.known.get(filePath));
  }

  private withReferences(filePaths: string[]): string[] {
    const reached = new Set(filePaths);
    for (const filePath of reached)
      for (const reference of this.known.get(filePath).references)
        if (this.files.statusOf(reference)) reached.add(reference);
    return [...reached];
  }
}
