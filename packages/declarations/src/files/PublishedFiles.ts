import path from 'node:path';
import { groupBy, isDeclarationFile } from '@tsdoc-kit/rules';
import {
  exportedNames,
  exporterOf,
  foldersUpFrom,
  installedFolderOf,
  isWithin,
  type Module,
  type Modules,
  type NamedExport,
  NameIndex,
  stemOf,
} from '@tsdoc-kit/workspace';
import { declarationEntriesOf, type DeclarationEntry } from './declarationEntries.js';

/** An import within a type, or an augmentation. Neither is in an outline. */
const INNER_IMPORT = /\b(?:import\s*\(\s*|declare module )["']([^"'\n]+)["']/g;

function outlinedSpecifiersIn({ outline }: Module): Set<string> {
  const { imports = [], stars = [] } = outline ?? {};
  return new Set([...imports.map(({ specifier }) => specifier), ...stars]);
}

function specifiersIn(module: Module): Set<string> {
  const inner = Array.from(module.text.matchAll(INNER_IMPORT), ([, specifier]) => specifier);
  return new Set([...outlinedSpecifiersIn(module), ...inner]);
}

/**
 * A build may leave a `package.json` in its output, so only a member of a workspace counts as another
 * package.
 */
function isPartOf(folder: string, module: Module): boolean {
  if (
    !isWithin(module.path, folder) ||
    installedFolderOf(module.path) !== installedFolderOf(folder + path.sep)
  )
    return false;
  const home = module.modules.homeOf(module);
  return (
    home === folder || !module.modules.packages.membersOf(folder).some((member) => member.folder === home)
  );
}

/**
 * How likely two files are to belong to one build: by their endings, and then by the folders that they share.
 */
function kinshipOf(one: Module, other: Module): number {
  const shared = foldersUpFrom(one.folder).filter((folder) => isWithin(other.path, folder)).length;
  return (path.extname(one.path) === path.extname(other.path) ? 1000 : 0) + shared;
}

/**
 * The declaration files that the users of one package get. The compiler drops an import that only a comment
 * uses, so names have to be looked up among these, which Git ignores and no other index has.
 */
export class PublishedFiles {
  readonly entries: DeclarationEntry[];
  /** Those of the package that its entry points, or the files that were named, lead to. */
  readonly files: Module[];
  readonly index: NameIndex;
  private readonly roots: Module[];
  private knownOffers: Map<string, Set<Module | undefined>> | undefined;

  constructor(modules: Modules, folder: string, named: Module[]) {
    this.entries = declarationEntriesOf(modules.files, modules.packages.at(folder));
    const isOwn = (module: Module | undefined): module is Module =>
      !!module && isDeclarationFile(module.path) && isPartOf(folder, module);
    const entryFiles = this.entries.flatMap(({ filePaths }) =>
      filePaths.map((filePath) => modules.at(filePath)),
    );
    const reached = new Set([...entryFiles.filter(isOwn), ...named]);
    for (const module of reached) {
      const imported = Array.from(specifiersIn(module), (specifier) => modules.resolve(specifier, module));
      for (const other of imported.filter(isOwn)) reached.add(other);
    }
    this.files = [...reached];
    this.roots = entryFiles.length > 0 ? [...new Set(entryFiles)] : named;
    this.index = new NameIndex(modules.files.graph, () => ({ modules: this.files, isOpen: false }), 0);
  }

  /** The imports of its own files that lead to no declarations, so that these may lack some. */
  get deadEnds(): { importer: Module; specifier: string }[] {
    return this.files.flatMap((importer) => {
      const { modules } = importer;
      const isAsset = (specifier: string): boolean =>
        /\.(?:css|scss|less|json|svg|vue|svelte)$/.test(specifier);
      return [...outlinedSpecifiersIn(importer)]
        .filter((specifier) => modules.resolver.isOwn(specifier, importer.path) && !isAsset(specifier))
        .filter((specifier) => !isDeclarationFile(modules.resolve(specifier, importer)?.path ?? ''))
        .map((specifier) => ({ importer, specifier }));
    });
  }

  /** Whether users can import a name. Without an entry point, they can import any export. */
  offers(name: string): boolean {
    return this.offered.has(name);
  }

  /**
   * Of some exports of one name, those that a file may mean: the ones that users get, and from its own build.
   */
  likeliest(all: NamedExport[], from: Module): NamedExport[] {
    if (all.length <= 1) return all;
    const offered = all.filter(({ module, name }) => this.offered.get(name)?.has(module));
    const twins = groupBy(offered.length > 0 ? offered : all, ({ module }) =>
      path.basename(stemOf(module.path)),
    );
    return Array.from(twins.values(), (group) =>
      group.reduce((best, next) =>
        kinshipOf(next.module, from) > kinshipOf(best.module, from) ? next : best,
      ),
    );
  }

  /** Each name of an entry point, with the files whose own statements export it. */
  private get offered(): Map<string, Set<Module | undefined>> {
    if (this.knownOffers) return this.knownOffers;
    const offers = new Map<string, Set<Module | undefined>>();
    for (const root of this.roots)
      for (const name of exportedNames(root))
        offers.set(name, (offers.get(name) ?? new Set()).add(exporterOf(root, name)));
    return (this.knownOffers = offers);
  }
}

/** The published files of each package, made on first use. */
export class PublishedPackages {
  private readonly modules: Modules;
  private readonly named: Map<string, Module[]>;
  private readonly known = new Map<string, PublishedFiles>();
  private readonly byFile = new Map<Module, PublishedFiles>();

  /** The `named` files count as published, whatever the entry points are. */
  constructor(modules: Modules, named: Module[]) {
    this.modules = modules;
    this.named = groupBy(named, (module) => modules.homeOf(module));
  }

  /** That of the package in a folder. */
  at(folder: string): PublishedFiles {
    let files = this.known.get(folder);
    if (!files) {
      this.known.set(
        folder,
        (files = new PublishedFiles(this.modules, folder, this.named.get(folder) ?? [])),
      );
      for (const file of files.files) this.byFile.set(file, files);
    }
    return files;
  }

  /** That of a file's package. */
  around(module: Module): PublishedFiles {
    return this.byFile.get(module) ?? this.at(this.modules.homeOf(module));
  }
}
