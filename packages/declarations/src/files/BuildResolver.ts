import path from 'node:path';
import { isDeclarationFile } from '@tsdoc-kit/rules';
import { declarationsBeside, MemoTable, partsOf, Resolver } from '@tsdoc-kit/workspace';
import { declarationEntriesOf } from './declarationEntries.js';

/** Leads an import to built declarations before their source, as it does for a package's users. */
export class BuildResolver extends Resolver {
  /** By the folder of a package. */
  private readonly declarationEntries = new MemoTable(this.files.graph, 'content', (folder) =>
    declarationEntriesOf(this.files, this.packages.at(folder)),
  );

  protected override find(specifier: string, importer: string): string | undefined {
    const found =
      this.native.moduleFor(specifier, importer) ??
      this.findUnlinked(specifier, importer) ??
      super.find(specifier, importer);
    if (found === undefined || isDeclarationFile(found)) return found;
    // An alias leads to a source, which is built as far from the importer as it lies from the importer's own.
    const own = this.sourceOf(importer);
    const places = [found, ...(own ? [path.join(importer, path.relative(own, found))] : [])];
    return places.map(declarationsBeside).find((built) => this.files.statusOf(built)) ?? found;
  }

  /** The declarations of the importer's own package, or of one in its workspace that is not linked. */
  private findUnlinked(specifier: string, importer: string): string | undefined {
    const parts = partsOf(specifier);
    const home = parts && this.packages.named(parts.name, path.dirname(importer));
    const entries = home ? this.declarationEntries.get(home.folder) : [];
    return entries.find(({ subpath }) => subpath === parts!.subpath)?.filePaths[0];
  }
}
