import { allRules } from '@tsdoc-kit/rules';
import { type Diagnostic, Severity } from '@tsdoc-kit/workspace';
import { version } from '../../package.json';
import { repositoryPath } from './github.js';
import { diagnosticsOf, type Report } from './Report.js';
import { printableJson } from './terminal.js';

/** Code scanning wants a rule for every result. */
const UNREADABLE = 'unreadable-file';

/** In a SARIF message, braces make a placeholder and brackets a link. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\\(?=[[\]])|[[\]]/g, '\\$&') };
}

function ruleOf(id: string): object {
  const description = allRules.get(id)?.description;
  return { id, shortDescription: description && messageOf(description) };
}

function sarifResultOf(filePath: string, problem: Diagnostic): object {
  const { ruleId, severity, message, line, column, endLine, endColumn } = problem;
  const uri = repositoryPath(filePath).split('/').map(encodeURIComponent).join('/');
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId: ruleId ?? UNREADABLE,
    level: severity === Severity.error ? 'error' : 'warning',
    message: messageOf(message),
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

/** SARIF 2.1.0, for code scanning. */
export function sarif({ results }: Report): string {
  const ruleIds = new Set(diagnosticsOf(results).map(({ ruleId }) => ruleId ?? UNREADABLE));
  const run = {
    tool: { driver: { name: 'tsdoc-kit', version, rules: Array.from(ruleIds, ruleOf) } },
    columnKind: 'utf16CodeUnits',
    results: results.flatMap(({ filePath, diagnostics: problems }) =>
      problems.map((problem) => sarifResultOf(filePath, problem)),
    ),
  };
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
}
