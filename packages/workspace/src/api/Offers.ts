import { groupBy } from '@tsdoc-kit/rules';
import { foldersUpFrom } from '../files/paths.js';
import { MemoTable } from '../memos/Memo.js';
import type { Module } from '../modules/Module.js';
import type { Modules } from '../modules/Modules.js';
import type { Item } from './Item.js';
import { publicApiOf } from './PublicApi.js';

/** Which declarations of each file the entry points of its package offer. */
export class Offers {
  private readonly modules: Modules;
  private readonly byPackage: MemoTable<Map<string, Item[]> | undefined>;
  private readonly byFile: MemoTable<Set<string> | undefined>;

  constructor(modules: Modules) {
    const { graph } = modules.files;
    this.modules = modules;
    this.byPackage = new MemoTable(graph, 'identity', (folder) => this.itemsOf(folder));
    this.byFile = new MemoTable(graph, 'content', (filePath) => {
      const items = this.byPackage.get(modules.homeOf(modules.at(filePath)));
      return items && new Set(items.get(filePath)?.map(({ namePath }) => namePath));
    });
  }

  /** Their name paths; `undefined` where no entry point is found, so that any export may be offered. */
  in({ path }: Module): ReadonlySet<string> | undefined {
    return this.byFile.get(path);
  }

  private itemsOf(folder: string): Map<string, Item[]> | undefined {
    const { packages } = this.modules;
    const home = packages.at(folder);
    const isRoot = packages.membersOf(folder).length > 0;
    const isMember = foldersUpFrom(folder).some((root) =>
      packages.membersOf(root).some((one) => one.folder === folder),
    );
    if ((isRoot || isMember) && home?.manifest.private === true) return new Map();
    const entries = this.modules.entriesOf(folder);
    if (entries.length === 0 && !isRoot) return undefined;
    return groupBy(publicApiOf(entries).items, ({ filePath }) => filePath);
  }
}
