import { type FileResult, type Problem, type Report, Severity } from '@tsdoc-kit/workspace';
import { printableJson } from './terminal.js';

function lintResultOf({ filePath, problems }: FileResult): object {
  const fixable = problems.filter(({ fix }) => fix);
  const count = (among: Problem[], wanted: Severity): number =>
    among.filter(({ severity }) => severity === wanted).length;
  return {
    filePath,
    messages: problems.map((problem) => ({ ...problem, wantsDefinition: undefined, excerpt: undefined })),
    errorCount: count(problems, Severity.error),
    fatalErrorCount: problems.filter(({ fatal }) => fatal).length,
    warningCount: count(problems, Severity.warn),
    fixableErrorCount: count(fixable, Severity.error),
    fixableWarningCount: count(fixable, Severity.warn),
  };
}

/** ESLint's array of results. */
export function json({ results }: Report): string {
  // File by file, since a large report would otherwise be in memory three times.
  return `[${results.map((result) => printableJson(lintResultOf(result)).trimEnd()).join(',')}]\n`;
}
