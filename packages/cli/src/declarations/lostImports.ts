import type { BrokenChain } from '@tsdoc-kit/rules';
import { type Import, importBehind, type Module, type Modules, partsOf } from '@tsdoc-kit/workspace';

/** A specifier that leads nowhere: the name of a package, or a path. */
interface LostImport {
  name: string;
  isPackage: boolean;
}

/** The specifier at which an import ends, through any files that only pass the name on. */
function deadEndOf(
  { specifier, name }: Import,
  importer: Module,
  seen = new Set<Module>(),
): string | undefined {
  const source = importer.modules.resolve(specifier, importer);
  if (!source) return specifier;
  if (seen.has(source)) return undefined;
  const { exports, stars = [] } = source.outline ?? {};
  const targets = exports?.get(name) ?? stars.map((star) => ({ specifier: star, name }));
  seen.add(source);
  return targets
    .map((target) => ('specifier' in target ? deadEndOf(target, source, seen) : undefined))
    .find(Boolean);
}

/** The import through which the target of a tag would be reached, if that is why it cannot be followed. */
export function lostImportBehind(
  { reference, doc, filePath }: BrokenChain,
  modules: Modules,
): LostImport | undefined {
  const { packageName = '', importPath = '', memberReferences } = reference;
  const module = modules.at(filePath);
  const name = memberReferences[0]?.memberIdentifier?.identifier ?? '';
  const [owner] = packageName.split('.');
  // `Cog#spin` may be a member of an import.
  const visible = doc.scope.visible(packageName + importPath === '' ? name : owner);
  const site = visible[0]?.declarations()[0]?.site;
  const wanted = site
    ? importBehind(site.node)
    : packageName + importPath !== '' && { specifier: packageName + importPath, name };
  const specifier = wanted ? deadEndOf(wanted, module) : undefined;
  if (specifier === undefined) return undefined;
  const parts = modules.resolver.isOwn(specifier, module.path) ? undefined : partsOf(specifier);
  return { name: parts?.name ?? specifier, isPackage: !!parts };
}
