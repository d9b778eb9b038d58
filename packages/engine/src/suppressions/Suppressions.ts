import path from 'node:path';
import { groupBy } from '@tsdoc-kit/rules';
import {
  type Diagnostic,
  foldersUpFrom,
  isWithin,
  MemoTable,
  relativePath,
  repositoryAround,
  type Workspace,
} from '@tsdoc-kit/workspace';
import { type FileResult, isSuppressible } from '../../../cli/src/output/Report.js';
import { counted } from '../../../cli/src/output/terminal.js';
import { saveFile } from '../../../cli/src/saving/saveFile.js';
import { SuppressionFile } from './SuppressionFile.js';

/** What a run has looked at. No other entry is judged or changed. */
export interface Extent {
  /** Whether a rule was checked in a file that is among the results. */
  hasChecked(filePath: string, ruleId: string): boolean;
  /** Whether the command has such a rule at all. */
  hasRule(ruleId: string): boolean;
  /** The paths that it was given. A file below one that is no longer there needs no entry. */
  places: string[];
}

/** The flags of a command. */
export interface SuppressionFlags {
  'suppress-all'?: boolean;
  'prune-suppressions'?: boolean;
}

function errorsByRule({ diagnostics }: FileResult): Map<string, Diagnostic[]> {
  return groupBy(diagnostics.filter(isSuppressible), ({ ruleId }) => ruleId!);
}

/** Above its count all errors of a rule show, since nothing tells which of them is new. */
function filterBy(file: SuppressionFile, result: FileResult): FileResult {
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

/** The errors that a project has recorded, so that only new ones fail a run. */
export class Suppressions {
  private readonly workspace: Workspace;
  private readonly byFolder: MemoTable<SuppressionFile>;

  /** Like each method, it throws a `Failure` with the place of a mistake in a file. */
  constructor(workspace: Workspace) {
    const { files } = workspace;
    this.workspace = workspace;
    this.byFolder = new MemoTable(files.graph, 'identity', (folder) => new SuppressionFile(files, folder));
    // A broken file ends a run before its work, and not after.
    void this.working;
  }

  /**
   * Records or prunes as the flags say, and gives the results less what is suppressed, with sentences on
   * that.
   *
   * @throws A `Failure` if a file cannot be written.
   */
  apply(
    all: FileResult[],
    extent: Extent,
    flags: SuppressionFlags,
  ): { results: FileResult[]; notes: string[] } {
    const isWritten = flags['suppress-all'] || flags['prune-suppressions'];
    const owned = groupBy(all, ({ filePath }) => this.fileFor(filePath));
    const reached = groupBy(
      all.flatMap((result) => this.filesAbove(result.filePath).map((file) => ({ file, result }))),
      ({ file }) => file,
    );
    const notes: string[] = [];
    const filtered = new Map<FileResult, FileResult>();
    let unneeded = 0;
    for (const file of new Set([this.working, ...reached.keys()])) {
      const own = owned.get(file) ?? [];
      const below = file === this.working ? all : reached.get(file)!.map(({ result }) => result);
      const removed = this.prune(file, below, extent);
      const added = flags['suppress-all'] ? record(file, own) : 0;
      if (isWritten && removed + added > 0) saveFile(file.path, file.toStoredText());
      unneeded += removed;

      for (const result of own) filtered.set(result, filterBy(file, result));
      const hidden = own.reduce((sum, result) => sum + (filtered.get(result)!.suppressed?.length ?? 0), 0);
      if (hidden > 0)
        notes.push(
          `${relativePath(file.path)} ${added > 0 ? 'now ' : ''}suppresses ${counted(hidden, 'error')}.`,
        );
    }
    if (unneeded > 0)
      notes.push(
        isWritten
          ? `Removed ${counted(unneeded, 'suppression')} that nothing needs any more.`
          : `Nothing needs ${counted(unneeded, 'suppression')} any more; --prune-suppressions removes ${unneeded > 1 ? 'them' : 'it'}.`,
      );
    return { results: all.map((result) => filtered.get(result)!), notes };
  }

  /** Takes out what is on record. */
  filter(result: FileResult): FileResult {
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
    results: FileResult[],
    { hasChecked, hasRule, places }: Extent,
  ): number {
    const { files } = this.workspace;
    const byName = new Map(results.map((result) => [file.nameOf(result.filePath), result]));
    const folders = (places.length > 0 ? places : ['.']).map((place) => path.resolve(place));
    let removed = 0;
    for (const [name, rules] of file.entries) {
      const filePath = path.resolve(file.path, '..', name);
      const result = byName.get(name);
      const isGone =
        !result && !files.statusOf(filePath) && folders.some((folder) => isWithin(filePath, folder));
      const isRead = !!result && !result.diagnostics.some(({ fatal }) => fatal);
      const errors = result && errorsByRule(result);
      for (const [ruleId, count] of rules) {
        if (!hasRule(ruleId) || !(isGone || (isRead && hasChecked(result.filePath, ruleId)))) continue;
        const needed = Math.min(count, errors?.get(ruleId)?.length ?? 0);
        removed += count - needed;
        file.setCount(name, ruleId, needed);
      }
    }
    return removed;
  }
}
