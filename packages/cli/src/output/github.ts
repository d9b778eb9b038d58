import {
  type Diagnostic,
  FileSystem,
  isWithin,
  relativePath,
  repositoryAround,
  Severity,
} from '@tsdoc-kit/workspace';
import type { Report } from './Report.js';
import { printable } from './terminal.js';

function escapeMessage(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub looks for a file from the root of its repository, wherever that is checked out. */
export function repositoryPathFinder(): (filePath: string) => string {
  const root = repositoryAround(new FileSystem(process.cwd()), process.cwd()) ?? process.env.GITHUB_WORKSPACE;
  return (filePath) => relativePath(filePath, root && isWithin(filePath, root) ? root : process.cwd());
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
  // The log shows only the text.
  const text = `${file}:${line}:${column}: ${message}`;
  return `::${severity === Severity.error ? 'error' : 'warning'} ${properties.join(',')}::${escapeMessage(text)}\n`;
}

/** The workflow commands with which GitHub Actions marks the lines of a pull request. */
export function github({ results }: Report): string {
  const repositoryPath = repositoryPathFinder();
  return results
    .flatMap(({ filePath, diagnostics: problems }) =>
      problems.map((problem) => annotation(repositoryPath(filePath), problem)),
    )
    .join('');
}
