import path from 'node:path';
import { groupBy } from '@tsdoc-kit/rules';
import {
  type Diagnostic,
  type FileResult,
  foldersUpFrom,
  isSuppressible,
  isWithin,
  MemoTable,
  repositoryAround,
  type SaveFile,
  type Workspace,
} from '@tsdoc-kit/workspace';
import type { CheckedFile } from '../results/results.js';
import { SuppressionFile } from './SuppressionFile.js';

/** What a run has looked at. No other entry is judged or changed. */
export interface Extent {
  /** Whether the run would have found every error of a rule in a file. */
  hasChecked(file: CheckedFile, ruleId: string): boolean;
  /** Whether its task has such a rule at all. */
  hasRule(ruleId: string): boolean;
  /** The paths that it was given. A file below one that is no longer there needs no entry. */
  places: readonly string[];
}

/**
 * How a run changes the files: `prune` lowers the counts to what was found, and `record` also raises them.
 */
export interface SuppressionUpdate {
  mode: 'prune' | 'record';
  save: SaveFile;
}

/** What the suppressions have done in a run. */
export interface SuppressionUse {
  /** Each file that hides errors, with how many, and whether the run has added some. */
  files: { path: string; hidden: number; isRaised: boolean }[];
  /** By how much the counts exceed what was found. An update has taken that off. */
  unneeded: number;
}

function errorsByRule({ diagnostics }: FileResult): Map<string, Diagnostic[]> {
  return groupBy(diagnostics.filter(isSuppressible), ({ ruleId }) => ruleId!);
}

/** Above its count all errors of a rule show, since nothing tells which of them is new. */
function filterBy(file: SuppressionFile, result: CheckedFile): CheckedFile {
  const rules = file.entryFor(result.filePath);
  if (!rules) return result;
  const passing = [...errorsByRule(result)].filter(
    ([ruleId, { length }]) => length <= (rules.get(ruleId) ?? 0),
  );
  const suppressed = new Set(passing.flatMap(([, errors]) => errors));
  return {
    ...result,
    diagnostics: result.diagnostics.filter((each) => !suppressed.has(each)),
    suppressed: [...suppressed],
  };
}

/** Raises each count to what was found, and gives by how much in all. */
function record(file: SuppressionFile, results: FileResult[]): number {
  let added = 0;
  for (const result of results) {
    for (const [ruleId, { length }] of errorsByRule(result)) {
      const count = file.entryFor(result.filePath)?.get(ruleId) ?? 0;
      added += Math.max(0, length - count);
      file.setCount(file.nameOf(result.filePath), ruleId, Math.max(count, length));
    }
  }
  return added;
}

/**
 * The errors that a project has recorded, so that only new ones fail a run. Each method throws a `Failure`
 * with the place of a mistake in a file.
 */
export class Suppressions {
  private readonly workspace: Workspace;
  private readonly byFolder: MemoTable<SuppressionFile>;

  constructor(workspace: Workspace) {
    const { files } = workspace;
    this.workspace = workspace;
    this.byFolder = new MemoTable(files.graph, 'identity', (folder) => new SuppressionFile(files, folder));
  }

  /** Reads the file of the working folder, so that a broken one ends a run before its work and not after. */
  assertReadable(): void {
    void this.working;
  }

  /** Makes any update, and gives the results less what is suppressed. */
  apply(
    all: CheckedFile[],
    extent: Extent,
    update?: SuppressionUpdate,
  ): { results: CheckedFile[]; use: SuppressionUse } {
    const owned = groupBy(all, ({ filePath }) => this.fileFor(filePath));
    const reached = groupBy(
      all.flatMap((result) => this.filesAbove(result.filePath).map((file) => ({ file, result }))),
      ({ file }) => file,
    );
    const filtered = new Map<CheckedFile, CheckedFile>();
    const use: SuppressionUse = { files: [], unneeded: 0 };
    for (const file of new Set([this.working, ...reached.keys()])) {
      const own = owned.get(file) ?? [];
      const below = file === this.working ? all : reached.get(file)!.map(({ result }) => result);
      const removed = this.prune(file, below, extent);
      const added = update?.mode === 'record' ? record(file, own) : 0;
      if (removed + added > 0) update?.save(file.path, file.toStoredText());
      use.unneeded += removed;

      for (const result of own) filtered.set(result, filterBy(file, result));
      const hidden = own.reduce((sum, result) => sum + (filtered.get(result)!.suppressed?.length ?? 0), 0);
      if (hidden > 0) use.files.push({ path: file.path, hidden, isRaised: added > 0 });
    }
    return { results: all.map((result) => filtered.get(result)!), use };
  }

  /** Takes out what is on record. */
  filter(result: CheckedFile): CheckedFile {
    return filterBy(this.fileFor(result.filePath), result);
  }

  /** The file of the working folder, which gets the errors of a source that has no entry yet. */
  private get working(): SuppressionFile {
    return this.byFolder.get(this.workspace.configuration.config.folder);
  }

  /** The files with entries at or above a source, the nearest first, within its repository or monorepo. */
  private filesAbove(filePath: string): SuppressionFile[] {
    const { files, modules, configuration } = this.workspace;
    const start = files.realPathOf(path.dirname(filePath));
    const top =
      repositoryAround(files, start) ?? modules.packages.rootAround(start) ?? configuration.config.folder;
    return foldersUpFrom(start)
      .filter((folder) => isWithin(folder, top))
      .map((folder) => this.byFolder.get(folder))
      .filter(({ entries }) => entries.size > 0);
  }

  private fileFor(filePath: string): SuppressionFile {
    return this.filesAbove(filePath).find((file) => file.entryFor(filePath)) ?? this.working;
  }

  /** Lowers each count to what was found, and gives by how much in all. */
  private prune(
    file: SuppressionFile,
    results: CheckedFile[],
    { hasChecked, hasRule, places }: Extent,
  ): number {
    const { files } = this.workspace;
    const byName = new Map(results.map((result) => [file.nameOf(result.filePath), result]));
    const folders = (places.length > 0 ? places : ['.']).map((place) => files.absolutePathOf(place));
    let removed = 0;
    for (const [name, rules] of file.entries) {
      const filePath = path.resolve(file.path, '..', name);
      const result = byName.get(name);
      const isGone =
        !result && !files.statusOf(filePath) && folders.some((folder) => isWithin(filePath, folder));
      const isRead = !!result && !result.diagnostics.some(({ fatal }) => fatal);
      const errors = result && errorsByRule(result);
      for (const [ruleId, count] of rules) {
        if (!hasRule(ruleId) || !(isGone || (isRead && hasChecked(result, ruleId)))) continue;
        const needed = Math.min(count, errors?.get(ruleId)?.length ?? 0);
        removed += count - needed;
        file.setCount(name, ruleId, needed);
      }
    }
    return removed;
  }
}
