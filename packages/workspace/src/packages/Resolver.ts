import path from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { isSource } from '../files/paths.js';
import { entryPointsOf, sourceOf } from './entryPoints.js';
import { installedFolderOf, type Packages } from './Packages.js';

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
  private readonly known = new Map<string, string | undefined>();
  private resolvers: Oxc.ResolverFactory[] | undefined;

  constructor(packages: Packages) {
    this.packages = packages;
  }

  /** The real path of the source file that a specifier leads to. */
  resolve(specifier: string, importer: string): string | undefined {
    const key = `${path.dirname(importer)}\0${specifier}`;
    if (!this.known.has(key)) this.known.set(key, this.find(specifier, importer));
    return this.known.get(key);
  }

  private find(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('node:')) return undefined;
    const [first, second] = (this.resolvers ??= createResolvers());
    const found =
      first.resolveDtsSync(importer, specifier).path ?? second.resolveDtsSync(importer, specifier).path;
    const [, name, subpath] = PACKAGE_SPECIFIER.exec(specifier) ?? [];
    if (found === undefined) return name && this.inWorkspace(name, `.${subpath}`, importer);
    if (!isSource(found)) return undefined;
    // The build of a package in the workspace may be older than its source.
    const folder = name && !installedFolderOf(found) && this.packages.folderAround(path.dirname(found));
    return (folder && sourceOf(found, folder)) || found;
  }

  /** A package of the workspace that is not linked or not built yet. */
  private inWorkspace(name: string, subpath: string, importer: string): string | undefined {
    const found = this.packages.named(name, path.dirname(importer));
    return found && entryPointsOf(found).find((entry) => entry.subpath === subpath)?.filePath;
  }
}
