import { allRules } from '@tsdoc-kit/rules';
import {
  Configuration,
  type Diagnostic,
  Severity,
  type Workspace,
  type WorkspaceOptions,
} from '@tsdoc-kit/workspace';
import type { FileResult, Remedies } from '../../../cli/src/output/Report.js';

const keyOf = ({ ruleId, line, column }: Diagnostic): string => `${ruleId} ${line} ${column}`;

function fixableIn({ filePath, diagnostics }: FileResult, workspace: Workspace): number {
  if (!diagnostics.some(({ mayFix }) => mayFix)) return diagnostics.filter(({ fix }) => fix).length;
  const shown = new Set(diagnostics.map(keyOf));
  const judged = workspace.problemsOf(filePath, { withFixes: true }).diagnostics;
  return judged.filter((each) => each.fix && shown.has(keyOf(each))).length;
}

/** What the configuration sets itself would stay under another preset. */
function inessentialIn({ filePath, diagnostics }: FileResult, essential: Configuration): number {
  const { rules } = essential.ruleSetOf(filePath);
  return diagnostics.filter(({ ruleId, option }) => {
    if (ruleId === null || !allRules.has(ruleId)) return false;
    const { severity = Severity.off, options } = rules.get(ruleId) ?? {};
    return severity === Severity.off || (option !== undefined && Object(options)[option] === false);
  }).length;
}

/** What `--fix` and `--preset essential` would make of some results of a workspace that has these options. */
export function remediesFor(
  results: FileResult[],
  workspace: Workspace,
  options: WorkspaceOptions,
): Remedies {
  const faulty = results.filter(({ diagnostics }) => diagnostics.length > 0);
  const sumOf = (count: (result: FileResult) => number): number =>
    faulty.reduce((sum, result) => sum + count(result), 0);
  const essential = new Configuration(workspace.files, { ...options, preset: 'essential' });
  return {
    fix: () => sumOf((result) => fixableIn(result, workspace)),
    essential: () => sumOf((result) => inessentialIn(result, essential)),
  };
}

/** Whether a rule is one whose errors in a file the workspace reports. */
export function isErrorRule(workspace: Workspace, filePath: string, ruleId: string): boolean {
  return workspace.ruleSetOf(filePath).rules.get(ruleId)?.severity === Severity.error;
}
