// What the file of another condition of `exports`, such as `browser`, offers beyond the file that is counted.
import { Failure } from '../files/Failure.js';
import { isSource } from '../files/paths.js';
import type { Module } from '../modules/Module.js';
import type { Modules } from '../modules/Modules.js';
import { originsOf } from '../modules/origins.js';
import { ASSIGNED } from '../modules/outline.js';
import type { Variant } from '../packages/EntryPoints.js';
import { type ExportNames, importableNamesOf, UNKNOWN } from './importableNames.js';
import type { Item } from './Item.js';
import { publicApiOf } from './PublicApi.js';

/** Compares the files of other conditions with the items that are counted. */
export class FurtherExports {
  private readonly counted: Set<string>;
  private readonly modules: Modules;

  constructor(items: Item[], modules: Modules) {
    this.modules = modules;
    this.counted = new Set(items.map(({ filePath, name }) => `${filePath}\0${name}`));
  }

  /** The exports of a variant that its entry point lacks, and that no other entry point has had counted. */
  of({ filePath, entryPath }: Variant): ExportNames {
    if (!filePath || !isSource(filePath)) return UNKNOWN;
    try {
      return this.compare(this.modules.at(filePath), entryPath ? this.modules.at(entryPath) : undefined);
    } catch (error) {
      // A broken config beside a file that is not counted is no reason to stop the count.
      if (error instanceof Failure) return UNKNOWN;
      throw error;
    }
  }

  private compare(variant: Module, entry: Module | undefined): ExportNames {
    const isCounted = (filePath: string | undefined, name: string): boolean =>
      this.counted.has(`${filePath}\0${name}`);
    const known = new Set(entry && importableNamesOf(entry).names);
    if (entry?.outline?.isOpen || entry?.outline?.exports.has(ASSIGNED)) known.add('default');
    const { names, isOpen } = importableNamesOf(variant);
    const further = names.filter(
      (name) => !known.has(name) && !isCounted(entry?.path, name) && !isCounted(variant.path, name),
    );

    // What is hidden, or declared in another package, would be left out of the count anyway.
    const { items, gaps } = publicApiOf([variant]);
    const uncounted = new Set(items.flatMap(({ filePath, name }) => (isCounted(filePath, name) ? [] : name)));
    const isOwnExport = (name: string): boolean => uncounted.has(name) || !originsOf(variant, name);
    return {
      names: further.filter(isOwnExport),
      isOpen: isOpen || gaps.some(({ cause }) => cause === 'source'),
    };
  }
}
