// What a command has found, before it takes one of the output formats.
import type { Diagnosis, Diagnostic } from '@tsdoc-kit/workspace';

/** The problems of one file. */
export interface FileResult extends Diagnosis {
  /** Its absolute path. */
  filePath: string;
  /** Whether the run has given it a new text. */
  isChanged?: boolean;
}

/** All that a run has found. */
export interface Report {
  /** One for each file, with or without problems. */
  results: FileResult[];
  /** Further sentences for the summary that a person reads. */
  notes?: string[];
}

/** The problems of all files. */
export function diagnosticsOf(results: readonly FileResult[]): Diagnostic[] {
  return results.flatMap(({ diagnostics }) => diagnostics);
}
