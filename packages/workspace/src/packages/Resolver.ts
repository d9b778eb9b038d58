import path from 'node:path';
import type * as Oxc from 'oxc-resolver';
import type { FileSystem } from '../files/FileSystem.js';
import { installedFolderOf, isSource } from '../files/paths.js';
import { Memo, MemoTable } from '../memos/Memo.js';
import type { EntryPoints } from './EntryPoints.js';
import type { Packages } from './Packages.js';

const PACKAGE_SPECIFIER = /^((?:@[^/]+\/)?[^./][^/]*)(.*)$/;

function createResolvers(): Oxc.ResolverFactory[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Most commit hooks never load it.
  const { ResolverFactory }: typeof Oxc = require('oxc-resolver');
  const options = { conditionNames: ['types', 'import', 'require', 'node'] };
  // The first finds nothing under a `tsconfig.json` that is broken, or whose base is not installed.
  return [new ResolverFactory({ ...options, tsconfig: 'auto' }), new ResolverFactory(options)];
}

/** Finds the file that TypeScript would take for an import, or the source that such a file is built from. */
export class Resolver {
  private readonly packages: Packages;
  private readonly entryPoints: EntryPoints;
  private readonly resolvers: Memo<Oxc.ResolverFactory[]>;
  /** By importer, and then by specifier. */
  private readonly known: MemoTable<MemoTable<string | undefined>>;

  constructor(files: FileSystem, packages: Packages, entryPoints: EntryPoints) {
    this.packages = packages;
    this.entryPoints = entryPoints;
    // They read the disk themselves and remember it, so they see no unsaved text, and a change takes new ones.
    this.resolvers = new Memo(files.graph, 'identity', () => {
      files.dependOnDisk();
      return createResolvers();
    });
    this.known = new MemoTable(
      files.graph,
      'identity',
      (importer) => new MemoTable(files.graph, 'content', (specifier) => this.find(specifier, importer)),
    );
  }

  /** The real path of the source file that a specifier leads to. */
  resolve(specifier: string, importer: string): string | undefined {
    return this.known.get(importer).get(specifier);
  }

  private find(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('node:')) return undefined;
    const [first, second] = this.resolvers.get();
    const found =
      first.resolveDtsSync(importer, specifier).path ?? second.resolveDtsSync(importer, specifier).path;
    const [, name, subpath] = PACKAGE_SPECIFIER.exec(specifier) ?? [];
    if (found === undefined) return name && this.inWorkspace(name, `.${subpath}`, path.dirname(importer));
    if (!isSource(found)) return undefined;
    // The build of a package in the workspace may be older than its source.
    const home = name && !installedFolderOf(found) && this.packages.folderAround(path.dirname(found));
    return (home && this.entryPoints.sourceOf(found, home)) || found;
  }

  /** A package of the workspace that is not linked or not built yet. */
  private inWorkspace(name: string, subpath: string, folder: string): string | undefined {
    const found = this.packages.named(name, folder);
    return found && this.entryPoints.at(subpath, found);
  }
}
