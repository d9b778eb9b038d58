import { type Diagnostic, isWithin, relativePath, Severity } from '@tsdoc-kit/workspace';
import type { Report } from './Report.js';
import { printable } from './terminal.js';

function escapeMessage(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub looks for a file from the root of the repository, whichever folder the step ran in. */
export function repositoryPath(filePath: string): string {
  const root = process.env.GITHUB_WORKSPACE;
  return relativePath(filePath, root && isWithin(filePath, root) ? root : undefined);
}

function annotation(
  file: string,
  { severity, message, ruleId, line, column, endLine, endColumn }: Diagnostic,
): string {
  // GitHub takes columns only for an annotation on one line.
  const columns = (endLine ?? line) === line ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: ruleId ?? 'tsdoc-kit' })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${severity === Severity.error ? 'error' : 'warning'} ${properties.join(',')}::${escapeMessage(message)}\n`;
}

/** The workflow commands with which GitHub Actions marks the lines of a pull request. */
export function github({ results }: Report): string {
  return results
    .flatMap(({ filePath, diagnostics: problems }) =>
      problems.map((problem) => annotation(repositoryPath(filePath), problem)),
    )
    .join('');
}
