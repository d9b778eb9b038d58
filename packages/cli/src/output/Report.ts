// What a command has found, before it takes one of the output formats.
import { type Diagnosis, type Diagnostic, Severity } from '@tsdoc-kit/workspace';

/** The problems of one file. */
export interface FileResult extends Diagnosis {
  /** Its absolute path. */
  filePath: string;
  /** Whether the run has given it a new text. */
  isChanged?: boolean;
  /** The errors that are on record, and so are not among its diagnostics. */
  suppressed?: Diagnostic[];
}

/** How many of a report's problems each remedy would remove. Asking may take a further run of the rules. */
export interface Remedies {
  fix?(): number;
  essential?(): number;
}

/** All that a run has found. */
export interface Report {
  /** One for each file, with or without problems. */
  results: FileResult[];
  /** Further sentences for the summary that a person reads. */
  notes?: string[];
  /** Set by a command that takes suppressions, so that the summary of a long report can lead somewhere. */
  remedies?: Remedies;
}

/** The problems of all files. */
export function diagnosticsOf(results: readonly FileResult[]): Diagnostic[] {
  return results.flatMap(({ diagnostics }) => diagnostics);
}

/** Whether a problem can be put on record: an error of a rule. */
export function isSuppressible({ ruleId, severity }: Diagnostic): boolean {
  return ruleId !== null && severity === Severity.error;
}

/** Whether any problem of some files fails a run. */
export function hasErrors(results: readonly FileResult[]): boolean {
  return diagnosticsOf(results).some(({ severity }) => severity === Severity.error);
}
