import path from 'node:path';
import { groupBy } from '@tsdoc-kit/rules';
import {
  type Diagnostic,
  isWithin,
  readCheckedJson,
  relativePath,
  type Schema,
  type StoredText,
  UTF_8,
  type Workspace,
} from '@tsdoc-kit/workspace';
import { type FileResult, isSuppressible } from '../output/Report.js';
import { counted } from '../output/terminal.js';
import { saveFile } from '../saving/saveFile.js';

/** The name of the file. */
export const SUPPRESSIONS_NAME = 'tsdoc-kit-suppressions.json';

const ENTRY: Schema = {
  type: 'object',
  properties: { count: { type: 'integer', minimum: 0 } },
  required: ['count'],
};
/** That of ESLint's bulk suppressions. */
const SCHEMA: Schema = {
  type: 'object',
  additionalProperties: { type: 'object', additionalProperties: ENTRY },
};

/** For each file, how many errors of each rule pass. */
type Counts = Map<string, Map<string, number>>;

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

function sortedObjectOf<Value>(map: Map<string, Value>, convert: (value: Value) => object): object {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]));
}

/** The errors that a project has recorded, so that only new ones fail a run. */
export class Suppressions {
  private readonly workspace: Workspace;
  private readonly filePath: string;
  private readonly stored: StoredText | undefined;
  private readonly counts: Counts = new Map();

  /** Throws a `Failure` with the place of a mistake in the file. */
  constructor(workspace: Workspace) {
    const { files, configuration } = workspace;
    this.workspace = workspace;
    this.filePath = path.join(configuration.config.folder, SUPPRESSIONS_NAME);
    if (!files.statusOf(this.filePath)) return;
    const value = readCheckedJson(files, this.filePath, SCHEMA);
    this.stored = files.read(this.filePath);
    for (const [name, rules] of Object.entries(value as Record<string, Record<string, { count: number }>>))
      this.counts.set(name, new Map(Object.entries(rules).map(([ruleId, { count }]) => [ruleId, count])));
  }

  /**
   * Records or prunes as the flags say, and gives the results less what is suppressed, with sentences on
   * that.
   *
   * @throws A `Failure` if the file cannot be written.
   */
  apply(
    all: FileResult[],
    extent: Extent,
    flags: SuppressionFlags,
  ): { results: FileResult[]; notes: string[] } {
    const isWritten = flags['suppress-all'] || flags['prune-suppressions'];
    const unneeded = this.prune(all, extent);
    const added = flags['suppress-all'] ? this.record(all) : 0;
    if (isWritten && unneeded + added > 0) this.save();

    const results = all.map((result) => this.filter(result));
    const hidden = results.reduce((sum, { suppressed }) => sum + (suppressed?.length ?? 0), 0);
    const name = relativePath(this.filePath);
    const notes = [
      hidden > 0 && `${name} ${added > 0 ? 'now ' : ''}suppresses ${counted(hidden, 'error')}.`,
      unneeded > 0 &&
        (isWritten
          ? `Removed ${counted(unneeded, 'suppression')} that nothing needs any more.`
          : `Nothing needs ${counted(unneeded, 'suppression')} any more; --prune-suppressions removes ${unneeded > 1 ? 'them' : 'it'}.`),
    ];
    return { results, notes: notes.filter((note) => note !== false) };
  }

  /**
   * Takes out what is on record. Above its count all errors of a rule show, since nothing tells which of them
   * is new.
   */
  filter(result: FileResult): FileResult {
    const rules = this.counts.get(this.nameOf(result.filePath));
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

  private nameOf(filePath: string): string {
    const folder = path.dirname(this.filePath);
    return relativePath(
      isWithin(filePath, folder) ? filePath : this.workspace.files.realPathOf(filePath),
      folder,
    );
  }

  /** Lowers each count to what was found, and gives by how much in all. */
  private prune(results: FileResult[], { hasChecked, hasRule, places }: Extent): number {
    const byName = new Map(results.map((result) => [this.nameOf(result.filePath), result]));
    const folders = (places.length > 0 ? places : ['.']).map((place) => path.resolve(place));
    let removed = 0;
    for (const [name, rules] of this.counts) {
      const result = byName.get(name);
      const filePath = path.resolve(this.filePath, '..', name);
      const isGone =
        !result &&
        !this.workspace.files.statusOf(filePath) &&
        folders.some((folder) => isWithin(filePath, folder));
      const isRead = !!result && !result.diagnostics.some(({ fatal }) => fatal);
      const errors = result && errorsByRule(result);
      for (const [ruleId, count] of rules) {
        if (!hasRule(ruleId) || !(isGone || (isRead && hasChecked(result.filePath, ruleId)))) continue;
        const needed = Math.min(count, errors?.get(ruleId)?.length ?? 0);
        removed += count - needed;
        if (needed > 0) rules.set(ruleId, needed);
        else rules.delete(ruleId);
      }
      if (rules.size === 0) this.counts.delete(name);
    }
    return removed;
  }

  /** Raises each count to what was found, and gives by how much in all. */
  private record(results: FileResult[]): number {
    let added = 0;
    for (const result of results) {
      const name = this.nameOf(result.filePath);
      for (const [ruleId, { length }] of errorsByRule(result)) {
        const rules = this.counts.get(name) ?? new Map<string, number>();
        const count = rules.get(ruleId) ?? 0;
        added += Math.max(0, length - count);
        this.counts.set(name, rules.set(ruleId, Math.max(count, length)));
      }
    }
    return added;
  }

  private save(): void {
    const value = sortedObjectOf(this.counts, (rules) => sortedObjectOf(rules, (count) => ({ count })));
    const lineEnd = this.stored?.text.includes('\r\n') ? '\r\n' : '\n';
    const text = `${JSON.stringify(value, undefined, 2)}\n`.replaceAll('\n', lineEnd);
    saveFile(this.filePath, { encoding: UTF_8, ...this.stored, text });
  }
}
