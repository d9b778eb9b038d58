// Follows exports through barrels, by outlines alone.
import { memoize } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { ASSIGNED, type Import, WHOLE } from './outline.js';
import type { ProjectFile } from './ProjectFile.js';

/** Past this many re-exports in a row the answer is "cannot tell", which keeps the time linear. */
const MOST_STEPS = 100;

/** An export by its name in the file whose own statement makes it. */
export interface Step {
  file: ProjectFile;
  name: string;
}

/** Where an export is declared. A `local` of `WHOLE` is the file itself, as a namespace. */
export interface Origin {
  file: ProjectFile;
  local: string | undefined;
  /** The exports that lead there, from the outermost on. */
  steps: Step[];
}

/**
 * The names that a module exports, with those of its `export *`. It reads only as many files as a question
 * needs.
 */
class ExportTable {
  /** Whether it may have names that are not listed. It holds once all are. */
  isOpen = false;
  private readonly exporters = new Map<string, ProjectFile>();
  private readonly reached: Set<ProjectFile>;
  private readonly unread: Iterator<ProjectFile>;
  private readonly root: ProjectFile;

  constructor(root: ProjectFile) {
    this.root = root;
    this.reached = new Set([root]);
    this.unread = this.reached.values();
  }

  exporterOf(name: string): ProjectFile | undefined {
    while (!this.exporters.has(name) && this.readNext());
    return this.exporters.get(name);
  }

  names(): string[] {
    while (this.readNext());
    return [...this.exporters.keys()];
  }

  private readNext(): boolean {
    const { done, value: file } = this.unread.next() as IteratorResult<ProjectFile, undefined>;
    if (done) return false;
    const { outline } = file;
    this.isOpen ||= !outline || outline.isOpen || (file !== this.root && outline.exports.has(ASSIGNED));
    for (const name of outline?.exports.keys() ?? []) {
      const isPassedOn = file === this.root || (name !== 'default' && name !== ASSIGNED);
      if (isPassedOn && !this.exporters.has(name)) this.exporters.set(name, file);
    }
    for (const specifier of outline?.stars ?? []) {
      const source = file.project.resolve(specifier, file);
      if (source) this.reached.add(source);
      else this.isOpen = true;
    }
    return true;
  }
}

const tableOf = memoize((file: ProjectFile) => new ExportTable(file));

/** The names that a module is known to export. */
export function exportedNames(file: ProjectFile): string[] {
  return tableOf(file).names();
}

/**
 * Where an export of a module is declared: nowhere if it is proved not to exist, `undefined` if that is
 * unknown.
 */
export function originsOf(module: ProjectFile, name: string, steps: Step[] = []): Origin[] | undefined {
  const table = tableOf(module);
  const isAssigned = module.outline?.exports.has(ASSIGNED);
  if (isAssigned && (name === WHOLE || name === 'default')) name = ASSIGNED;
  if (name === WHOLE || (name === ASSIGNED && !isAssigned)) return [{ file: module, local: WHOLE, steps }];

  const file = table.exporterOf(name);
  if (!file) return table.isOpen || isAssigned || steps.length > 0 ? undefined : [];
  if (steps.length > MOST_STEPS || steps.some((step) => step.file === file && step.name === name))
    return undefined;
  const path = [...steps, { file, name }];
  const origins = file
    .outline!.exports.get(name)!
    .map((target) =>
      'local' in target ? [{ file, local: target.local, steps: path }] : originsOfImport(file, target, path),
    );
  return origins.includes(undefined) ? undefined : (origins as Origin[][]).flat();
}

/** Where something that a file imports is declared. */
export function originsOfImport(
  file: ProjectFile,
  { specifier, name }: Import,
  steps?: Step[],
): Origin[] | undefined {
  const module = file.project.resolve(specifier, file);
  return module && originsOf(module, name, steps);
}
