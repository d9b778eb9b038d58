// Leads the name of the documented package to its sources.
import { type Module, subpathIn, subpathsOf, targetsFor } from '@tsdoc-kit/workspace';

/** The main entry point of a file's package. */
export function mainSourceOf(file: Module): string | undefined {
  const home = file.modules.packageOf(file);
  return home && file.modules.resolver.entryPoints.at('.', home);
}

/** The source that an import in one of a file's examples leads to, if it asks for the file's own package. */
export function ownSourceOf(specifier: string, file: Module): string | undefined {
  if (specifier.startsWith('#')) return file.modules.resolve(specifier, file)?.path;
  const home = file.modules.packageOf(file);
  const subpath = home && subpathIn(specifier, home.manifest);
  return subpath && file.modules.resolver.entryPoints.at(subpath, home);
}

/** Whether a specifier asks a file's own package for a subpath that its `exports` do not have. */
export function isUnexported(specifier: string, file: Module): boolean {
  const { manifest = {} } = file.modules.packageOf(file) ?? {};
  const subpath = subpathIn(specifier, manifest);
  return !!manifest.exports && !!subpath && targetsFor(subpath, subpathsOf(manifest)).length === 0;
}
