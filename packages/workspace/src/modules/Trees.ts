import type { ProjectFile } from './ProjectFile.js';

/** Decides which files keep their trees: those that were used last. */
export class Trees {
  /** The length of each file that has a tree, the least recently used first. */
  private readonly kept = new Map<ProjectFile, number>();
  /** The files whose nodes the present task may hold, which must stay the same objects until it ends. */
  private readonly inUse = new Set<ProjectFile>();
  private keptLength = 0;
  private readonly mostLength: number;

  /**
   * A tree takes some thirty times the memory of its text, so the length of source that is kept has a limit.
   */
  constructor(mostLength: number) {
    this.mostLength = mostLength;
  }

  /** Notes that the present task uses a file's tree. */
  touch(file: ProjectFile): void {
    if (this.inUse.has(file)) return;
    this.inUse.add(file);
    this.forget(file);
    this.kept.set(file, file.text.length);
    this.keptLength += file.text.length;
  }

  /** Does something that needs a file's tree only for a moment. */
  borrow<Result>(file: ProjectFile, action: () => Result): Result {
    const wasInUse = this.inUse.has(file);
    const result = action();
    if (!wasInUse) this.inUse.delete(file);
    if (!wasInUse && this.keptLength > this.mostLength) this.drop(file);
    return result;
  }

  /**
   * Ends a task, such as linting a file. What it used stays in any case, since the next is likely to need it.
   */
  endTask(): void {
    for (const file of this.kept.keys()) {
      if (this.keptLength <= this.mostLength || this.inUse.has(file)) break;
      this.drop(file);
    }
    this.inUse.clear();
  }

  private drop(file: ProjectFile): void {
    file.dropTree();
    this.forget(file);
  }

  private forget(file: ProjectFile): void {
    this.keptLength -= this.kept.get(file) ?? 0;
    this.kept.delete(file);
  }
}
