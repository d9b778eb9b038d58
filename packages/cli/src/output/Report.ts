// What a command has found, before it takes one of the output formats.
import type { Remedies } from '@tsdoc-kit/engine';
import { type Diagnostic, type FileResult, Severity } from '@tsdoc-kit/workspace';

/** All that a run has found. */
export interface Report {
  /** One for each file, with or without problems. */
  results: FileResult[];
  /** Further sentences for the summary that a person reads. */
  notes?: string[];
  /** What the run has not done, in clauses that follow "no problems, but". */
  undone?: string[];
  /** Set by a command that takes suppressions, so that the summary of a long report can lead somewhere. */
  remedies?: Remedies;
}

/** The problems of all files. */
export function diagnosticsOf(results: readonly FileResult[]): Diagnostic[] {
  return results.flatMap(({ diagnostics }) => diagnostics);
}

/** Whether any problem of some files fails a run. */
export function hasErrors(results: readonly FileResult[]): boolean {
  return diagnosticsOf(results).some(({ severity }) => severity === Severity.error);
}
