import path from 'node:path';
import type * as Oxc from 'oxc-resolver';
import type { FileSystem } from '../files/FileSystem.js';
import { foldersUpFrom } from '../files/paths.js';
import { Memo } from '../memos/Memo.js';

interface Resolvers {
  ofModules: Oxc.ResolverFactory;
  ofTsconfigs: Oxc.ResolverFactory;
}

function createResolvers(): Resolvers {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Most commit hooks never load it.
  const { ResolverFactory }: typeof Oxc = require('oxc-resolver');
  const conditionNames = ['types', 'import', 'require', 'node'];
  const ofModules = new ResolverFactory({ conditionNames });
  const json = { conditionNames, extensions: ['.json'], mainFields: ['tsconfig'], mainFiles: ['tsconfig'] };
  return { ofModules, ofTsconfigs: ofModules.cloneWithOptions(json) };
}

/** In a path, a "#" is part of a name, which oxc would take for the start of a fragment. */
function literally(relative: string): string {
  return relative.replaceAll('#', '\0#');
}

/** The folders in which the target of a specifier would turn up. */
function foldersToGain(specifier: string, importer: string): string[] {
  const start = path.dirname(importer);
  if (!specifier.startsWith('.'))
    return foldersUpFrom(start).map((folder) => path.join(folder, 'node_modules'));
  const place = path.join(start, specifier);
  return [place, path.dirname(place)];
}

/** Node's and TypeScript's search for a file, by oxc-resolver. It knows nothing of aliases or of builds. */
export class NativeResolver {
  private readonly files: FileSystem;
  private readonly resolvers: Memo<Resolvers>;

  constructor(files: FileSystem) {
    this.files = files;
    // They read the disk themselves and remember it, so they see no unsaved text, and a change takes new ones.
    this.resolvers = new Memo(files.graph, 'identity', () => {
      files.dependOnDisk();
      return createResolvers();
    });
  }

  /** The real path of the file that TypeScript takes for a relative specifier, or for that of a package. */
  moduleFor(specifier: string, importer: string): string | undefined {
    if (path.isAbsolute(specifier)) return this.moduleAt(specifier);
    const request = specifier.startsWith('.') ? literally(specifier) : specifier;
    const found = this.resolvers.get().ofModules.resolveDtsSync(importer, request).path;
    // The file system has not seen where oxc looked, and has to notice when something arrives there.
    if (found === undefined)
      for (const folder of foldersToGain(specifier, importer)) this.files.statusOf(folder);
    return found;
  }

  /** The same for a path, whose ending may be missing or that of its output. No path is a specifier. */
  moduleAt(place: string): string | undefined {
    return this.moduleFor(`./${path.basename(place)}`, path.join(path.dirname(place), 'importer.ts'));
  }

  /** The file of a package that the `extends` of a tsconfig names. */
  tsconfigFor(specifier: string, folder: string): string | undefined {
    return this.resolvers.get().ofTsconfigs.sync(folder, specifier).path;
  }
}
