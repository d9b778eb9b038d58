import { groupBy } from '@tsdoc-kit/rules';
import { MemoTable } from '../memos/Memo.js';
import type { Module } from '../modules/Module.js';
import type { Modules } from '../modules/Modules.js';
import { exportedNames, originsOf } from '../modules/origins.js';
import { stemOf } from '../packages/Builds.js';

/** Which entry points offer the declarations of each file. */
export class EntryIndex {
  private readonly modules: Modules;
  /** By package, and then by stem: a build may have each file as `.d.ts` and as `.d.mts`. */
  private readonly known: MemoTable<Map<string, [string, Module][]>>;

  constructor(modules: Modules) {
    this.modules = modules;
    this.known = new MemoTable(modules.files.graph, 'identity', (folder) => {
      const pairs = modules.entriesOf(folder).flatMap((entry) => {
        const origins = exportedNames(entry).flatMap((name) => originsOf(entry, name) ?? []);
        const stems = new Set(origins.map(({ module }) => stemOf(module.path)));
        return Array.from(stems, (stem): [string, Module] => [stem, entry]);
      });
      return groupBy(pairs, ([stem]) => stem);
    });
  }

  /** Those of a file, in the order of its manifest, and in its own format where the build has several. */
  entriesOffering(file: Module): Module[] {
    const { modules } = this;
    const stem = stemOf(file.path);
    return (this.known.get(modules.homeOf(file)).get(stem) ?? []).map(([, entry]) => {
      const twin = stemOf(entry.path) + file.path.slice(stem.length);
      return modules.files.statusOf(twin) ? modules.at(twin) : entry;
    });
  }
}
