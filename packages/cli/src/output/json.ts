import type { Edit } from '@tsdoc-kit/rules';
import { type Diagnostic, type FileResult, Severity } from '@tsdoc-kit/workspace';
import type { Report } from './Report.js';
import { printableJson } from './terminal.js';

/** How ESLint marks what its file of suppressions hides. */
const ON_RECORD = { kind: 'file', justification: '' };

function fixOf({ pos, end, text }: Edit): object {
  return { range: [pos, end], text };
}

function messageOf(diagnostic: Diagnostic): object {
  const { ruleId, fatal, severity, message, messageId, line, column, endLine, endColumn } = diagnostic;
  const fix = diagnostic.fix && fixOf(diagnostic.fix);
  const suggestions = diagnostic.suggestions?.map(({ edit, ...words }) => ({ ...words, fix: fixOf(edit) }));
  return { ruleId, fatal, severity, message, messageId, line, column, endLine, endColumn, fix, suggestions };
}

function lintResultOf({ filePath, diagnostics: problems, suppressed = [] }: FileResult): object {
  const fixable = problems.filter(({ fix }) => fix);
  const count = (among: readonly Diagnostic[], wanted: Severity): number =>
    among.filter(({ severity }) => severity === wanted).length;
  return {
    filePath,
    messages: problems.map(messageOf),
    suppressedMessages: suppressed.map((each) => ({ ...messageOf(each), suppressions: [ON_RECORD] })),
    errorCount: count(problems, Severity.error),
    fatalErrorCount: problems.filter(({ fatal }) => fatal).length,
    warningCount: count(problems, Severity.warn),
    fixableErrorCount: count(fixable, Severity.error),
    fixableWarningCount: count(fixable, Severity.warn),
    usedDeprecatedRules: [],
  };
}

/** ESLint's array of results. */
export function json({ results }: Report): string {
  // File by file, since a large report would otherwise be in memory three times.
  return `[${results.map((result) => printableJson(lintResultOf(result)).trimEnd()).join(',')}]\n`;
}
