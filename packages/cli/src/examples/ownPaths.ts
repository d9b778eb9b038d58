// Leads the name of the documented package to its sources.
import path from 'node:path';
import { isDeclarationFile, isTypeScriptFile } from '@tsdoc-kit/rules';
import type { Module, Package } from '@tsdoc-kit/workspace';
import { exports as resolveExports, type Package as Manifest } from 'resolve.exports';

function packageOf(file: Module): Package | undefined {
  return file.modules.packages.at(file.modules.homeOf(file));
}

/** The subpath of a package that a specifier asks for, as in `exports`. */
function subpathOf(specifier: string, { manifest }: Package): string | undefined {
  if (typeof manifest.name !== 'string') return undefined;
  const name = manifest.name.replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
  return `${specifier}/`.startsWith(`${name}/`) ? `.${specifier.slice(name.length)}` : undefined;
}

/** The path that a subpath stands for, under the conditions of the compiler. The file need not exist. */
function targetOf(subpath: string, { folder, manifest }: Package): string | undefined {
  // Without `exports`, every file can be imported.
  if (!manifest.exports) return subpath === '.' ? undefined : path.join(folder, subpath);
  try {
    const [target] = resolveExports(manifest as Manifest, subpath, { conditions: ['types'] })!;
    return path.join(folder, target);
  } catch {
    return undefined;
  }
}

/** A source comes before a built file, and the compiler's conditions before those of, say, a browser. */
function sourceAt(subpath: string, home: Package, file: Module): string | undefined {
  const target = targetOf(subpath, home);
  const candidates = [
    target &&
      (file.modules.entryPoints.sourceOf(target, home.folder) ?? file.modules.resolve(target, file)?.path),
    file.modules.entryPoints.at(subpath, home),
  ].filter((candidate) => candidate !== undefined);
  return candidates.find((found) => isTypeScriptFile(found) && !isDeclarationFile(found)) ?? candidates[0];
}

/** The main entry point of a file's package. */
export function mainSourceOf(file: Module): string | undefined {
  const home = packageOf(file);
  return home && sourceAt('.', home, file);
}

/** The source that an import in one of a file's examples leads to, if it asks for the file's own package. */
export function ownSourceOf(specifier: string, file: Module): string | undefined {
  if (specifier.startsWith('#')) return file.modules.resolve(specifier, file)?.path;
  const home = packageOf(file);
  const subpath = home && subpathOf(specifier, home);
  return subpath && sourceAt(subpath, home, file);
}

/** Whether a specifier asks a file's own package for a subpath that its `exports` do not have. */
export function isUnexported(specifier: string, file: Module): boolean {
  const home = packageOf(file);
  if (!home?.manifest.exports) return false;
  const subpath = subpathOf(specifier, home);
  return subpath !== undefined && !targetOf(subpath, home) && !file.modules.entryPoints.at(subpath, home);
}
