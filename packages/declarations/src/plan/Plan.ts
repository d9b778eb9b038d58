import { type FileSystem, unlessUnreadable, UTF_8 } from '@tsdoc-kit/workspace';
import { Outcome } from './PlannedFile.js';

/** The outcome for each file of a run. Nothing is written until all are known. */
export class Outcomes {
  private readonly files: FileSystem;
  private readonly known = new Map<string, Outcome>();

  constructor(files: FileSystem) {
    this.files = files;
  }

  /** In the order of their paths. */
  get all(): Outcome[] {
    return [...this.known.values()].sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
  }

  /** That of the file at a path, which need not exist yet. */
  at(filePath: string): Outcome {
    if (!this.known.has(filePath)) {
      const stored = unlessUnreadable(() => this.files.read(filePath)) ?? { text: '', encoding: UTF_8 };
      this.known.set(filePath, new Outcome(filePath, stored));
    }
    return this.known.get(filePath)!;
  }
}
