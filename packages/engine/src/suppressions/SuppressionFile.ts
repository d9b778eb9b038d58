import path from 'node:path';
import {
  type FileSystem,
  isWithin,
  readCheckedJson,
  relativePath,
  type Schema,
  type StoredText,
  UTF_8,
} from '@tsdoc-kit/workspace';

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

function sortedObjectOf<Value>(map: Map<string, Value>, convert: (value: Value) => object): object {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]));
}

/** The `tsdoc-kit-suppressions.json` of one folder, which need not exist yet. */
export class SuppressionFile {
  readonly path: string;
  /** By the name of a source and by rule, how many errors pass. */
  readonly entries = new Map<string, Map<string, number>>();
  private readonly files: FileSystem;
  private readonly folder: string;
  private readonly stored: StoredText | undefined;

  /** Throws a `Failure` with the place of a mistake in the file. */
  constructor(files: FileSystem, folder: string) {
    this.files = files;
    this.folder = folder;
    this.path = path.join(folder, SUPPRESSIONS_NAME);
    if (!files.statusOf(this.path)) return;
    const value = readCheckedJson(files, this.path, SCHEMA);
    this.stored = files.read(this.path);
    for (const [name, rules] of Object.entries(value as Record<string, Record<string, { count: number }>>))
      this.entries.set(name, new Map(Object.entries(rules).map(([ruleId, { count }]) => [ruleId, count])));
  }

  /** What the entries call a source. */
  nameOf(filePath: string): string {
    const { folder } = this;
    return relativePath(isWithin(filePath, folder) ? filePath : this.files.realPathOf(filePath), folder);
  }

  /** The counts for a source, by rule. */
  entryFor(filePath: string): Map<string, number> | undefined {
    return this.entries.size > 0 ? this.entries.get(this.nameOf(filePath)) : undefined;
  }

  /** Sets how many errors of a rule pass in a source. */
  setCount(name: string, ruleId: string, count: number): void {
    const rules = this.entries.get(name) ?? new Map<string, number>();
    if (count > 0) rules.set(ruleId, count);
    else rules.delete(ruleId);
    if (rules.size > 0) this.entries.set(name, rules);
    else this.entries.delete(name);
  }

  /** The text of the file with its present entries, in the encoding and with the line ends that it had. */
  toStoredText(): StoredText {
    const value = sortedObjectOf(this.entries, (rules) => sortedObjectOf(rules, (count) => ({ count })));
    const lineEnd = this.stored?.text.includes('\r\n') ? '\r\n' : '\n';
    const text = `${JSON.stringify(value, undefined, 2)}\n`.replaceAll('\n', lineEnd);
    return { encoding: UTF_8, ...this.stored, text };
  }
}
