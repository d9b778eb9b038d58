import path from 'node:path';
import { type Edit, narrowed } from '@tsdoc-kit/rules';
import { type Diagnostic, type FileSystem, isCode, Memo, Workspace, walkReaches } from '@tsdoc-kit/workspace';
import { AS_VERIFY, FORMAT_RULE } from '../../../engine/src/tasks.js';
import { Suppressions } from '../../../engine/src/suppressions/Suppressions.js';
import { sortOf } from '../../../engine/src/inputs/selection.js';
import type { OpenFile } from './OpenFile.js';

const CLOSER = '*/';

/**
 * An edit for each comment that differs, so that the cursor and the marks elsewhere stay. No fix adds or
 * removes a closer, which therefore divides both texts alike.
 */
function editsBetween(before: string, after: string): Edit[] {
  const pieces = after.split(CLOSER);
  let next = 0;
  return before.split(CLOSER).flatMap(({ length }, index) => {
    const pos = next;
    next += length + CLOSER.length;
    return narrowed(before, { pos, end: pos + length, text: pieces[index] }) ?? [];
  });
}

/** What the commands would make of each file, if they were run in one folder. */
export class Project {
  readonly workspace: Workspace;
  private readonly folder: string;
  private readonly formatter: Workspace;
  private readonly suppressions: Memo<Suppressions>;

  constructor(files: FileSystem, folder: string, configPath: string | undefined) {
    this.folder = folder;
    this.workspace = new Workspace({ ...AS_VERIFY, folder, configPath, takesHalfTyped: true }, files);
    this.formatter = new Workspace({ folder, configPath, only: FORMAT_RULE }, files);
    this.suppressions = new Memo(files.graph, 'identity', () => new Suppressions(this.workspace));
  }

  /**
   * What `verify` reports of a file's comments. Like each method, it throws a `Failure` for a broken config.
   */
  problemsOf(file: OpenFile, { withFixes = false } = {}): readonly Diagnostic[] {
    if (!this.takesIn(file)) return [];
    const diagnosis = this.workspace.problemsOf(file.path, { withFixes });
    return this.suppressions.get().filter({ filePath: file.path, ...diagnosis }).diagnostics;
  }

  /** What `verify --fix` does to a file. */
  fixesOf(file: OpenFile): Edit[] {
    return this.rewrite(file, this.workspace);
  }

  /** What `format` does to a file. */
  formattingOf(file: OpenFile): Edit[] {
    return this.rewrite(file, this.formatter);
  }

  /**
   * In half-typed code, what looks like a comment may be a part of a string, so nothing is changed unseen.
   */
  private rewrite(file: OpenFile, workspace: Workspace): Edit[] {
    if (!this.takesIn(file) || !workspace.modules.at(file.path).outline) return [];
    return editsBetween(file.positions.text, workspace.fix(file.path, () => true).text);
  }

  private takesIn({ path: filePath, isUntitled }: OpenFile): boolean {
    const { workspace, folder } = this;
    const { files, configuration } = workspace;
    if (!isCode(filePath)) return false;
    if (!isUntitled) {
      // A walk cannot come to a file whose folder is yet to be made.
      const isWalked =
        !files.statusOf(path.dirname(filePath)) || walkReaches(files, folder, files.realPathOf(filePath));
      if (!isWalked || configuration.isIgnored(filePath)) return false;
    }
    return sortOf(filePath, workspace, folder) === 'linted';
  }
}
