import { type FileSystem, unlessUnreadable, UTF_8 } from '@tsdoc-kit/workspace';
import { PlannedFile } from './PlannedFile.js';

/** What a run makes of each file. Nothing is written until all are known. */
export class Plan {
  private readonly files: FileSystem;
  private readonly known = new Map<string, PlannedFile>();

  constructor(files: FileSystem) {
    this.files = files;
  }

  /** In the order of their paths. */
  get all(): PlannedFile[] {
    return [...this.known.values()].sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
  }

  /** That of the file at a path, which need not exist yet. */
  at(filePath: string): PlannedFile {
    if (!this.known.has(filePath)) {
      const stored = unlessUnreadable(() => this.files.read(filePath)) ?? { text: '', encoding: UTF_8 };
      this.known.set(filePath, new PlannedFile(filePath, stored));
    }
    return this.known.get(filePath)!;
  }
}
