import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type Diagnostic,
  Failure,
  type FileResult,
  type SaveFile,
  type Workspace,
} from '@tsdoc-kit/workspace';

/** What to fix, and how to save it. */
export interface FixOptions {
  picks(diagnostic: Diagnostic): boolean;
  save: SaveFile;
  signal?: AbortSignal | undefined;
  onProgress?(done: number): void;
}

/** The files after their fixes, by path, and a failure for each that could not be saved. */
export interface Fixed {
  results: Map<string, FileResult>;
  failures: Failure[];
}

/** Fixes and saves each file. Afterwards the workspace sees the new texts. */
export async function fixFiles(
  workspace: Workspace,
  filePaths: string[],
  { picks, save, signal, onProgress }: FixOptions,
): Promise<Fixed> {
  const { files } = workspace;
  const fixed: Fixed = { results: new Map(), failures: [] };

  function resultFor(filePath: string): FileResult {
    const result = { filePath, ...workspace.fix(filePath, picks) };
    if (result.text === (files.tryRead(filePath) ?? '')) return result;
    try {
      save(filePath, { ...files.read(filePath), text: result.text });
      return { ...result, isChanged: true };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      fixed.failures.push(error);
      return { filePath, ...workspace.problemsOf(filePath, { withFixes: true }) };
    }
  }

  for (const filePath of filePaths) {
    signal?.throwIfAborted();
    fixed.results.set(filePath, resultFor(filePath));
    onProgress?.(fixed.results.size);
    // Between two files, the host can react to an interruption.
    await nextTurn();
  }
  // Each change makes the workspace check all that it has read, so they are announced together.
  for (const { filePath, isChanged } of fixed.results.values()) if (isChanged) workspace.change(filePath);
  return fixed;
}
