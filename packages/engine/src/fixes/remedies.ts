import { allRules } from '@tsdoc-kit/rules';
import {
  Configuration,
  type Diagnostic,
  type FileResult,
  Severity,
  type Workspace,
} from '@tsdoc-kit/workspace';

/** How many problems each remedy would remove. Asking may take a further run of the rules. */
export interface Remedies {
  fix?(): number;
  essential?(): number;
}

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

/** What `--fix` and the preset `essential` would make of some results. */
export function remediesFor(results: FileResult[], workspace: Workspace): Remedies {
  const faulty = results.filter(({ diagnostics }) => diagnostics.length > 0);
  const sumOf = (count: (result: FileResult) => number): number =>
    faulty.reduce((sum, result) => sum + count(result), 0);
  const essential = new Configuration(workspace.files, { ...workspace.options, preset: 'essential' });
  return {
    fix: () => sumOf((result) => fixableIn(result, workspace)),
    essential: () => sumOf((result) => inessentialIn(result, essential)),
  };
}
