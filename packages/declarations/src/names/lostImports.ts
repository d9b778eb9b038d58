// Tells a target that is in a package which is not installed from one that is missing.
import { type BrokenChain, memoize } from '@tsdoc-kit/rules';
import { type Import, importBehind, type Module, type Modules, partsOf, WHOLE } from '@tsdoc-kit/workspace';
import type { PublishedFiles, PublishedPackages } from '../files/PublishedFiles.js';

/** A specifier that leads nowhere: the name of a package, or a path. */
interface LostImport {
  name: string;
  isPackage: boolean;
}

/** Where an import ends, through any files that only pass the name on. */
function deadEndOf(
  { specifier, name }: Import,
  importer: Module,
  seen = new Set<Module>(),
): LostImport | undefined {
  const { modules } = importer;
  const source = modules.resolve(specifier, importer);
  if (!source) {
    const parts = modules.resolver.isOwn(specifier, importer.path) ? undefined : partsOf(specifier);
    return { name: parts?.name ?? specifier, isPackage: !!parts };
  }
  if (seen.has(source)) return undefined;
  seen.add(source);
  const { exports, stars = [] } = source.outline ?? {};
  const targets = exports?.get(name) ?? stars.map((star) => ({ specifier: star, name }));
  return targets
    .map((target) => ('specifier' in target ? deadEndOf(target, source, seen) : undefined))
    .find(Boolean);
}

/** By name, what some files take from packages that are not installed. An `export *` may bring any name. */
const lostNamesIn = memoize(({ files }: PublishedFiles) => {
  const lost = new Map<string, LostImport>();
  for (const file of files) {
    const { imports = [], stars = [] } = file.outline ?? {};
    const named = imports.filter(({ name }) => name !== WHOLE);
    for (const wanted of [...named, ...stars.map((specifier) => ({ specifier, name: WHOLE }))]) {
      const end = file.modules.resolve(wanted.specifier, file) ? undefined : deadEndOf(wanted, file);
      if (end?.isPackage) lost.set(wanted.name, end);
    }
  }
  return lost;
});

/** The import through which the target of a tag would be reached, if that is why it cannot be followed. */
export function lostImportBehind(
  { cause, reference, doc, filePath }: BrokenChain,
  modules: Modules,
  published: PublishedPackages,
): LostImport | undefined {
  if (cause !== 'unknown' && cause !== 'missing') return undefined;
  const { packageName = '', importPath = '', memberReferences } = reference;
  const module = modules.at(filePath);
  const [specifier, name] = [
    packageName + importPath,
    memberReferences[0]?.memberIdentifier?.identifier ?? '',
  ];
  // What stands before the sign of `Cog#spin` is a name too.
  const first = specifier === '' ? name : packageName.split('.')[0];
  const [entity] = [...doc.scope.visible(first), ...(doc.scope.elsewhere(first) ?? [])];
  const node = entity?.declarations()[0]?.site?.node;
  const wanted = node
    ? importBehind(node)
    : specifier !== '' && !/^[A-Z]/.test(specifier) && { specifier, name };
  if (wanted) return deadEndOf(wanted, module);
  const lost = node ? undefined : lostNamesIn(published.around(module));
  return lost?.get(first) ?? lost?.get(WHOLE);
}
