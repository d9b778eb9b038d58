import path from 'node:path';
import { allRules, groupBy } from '@tsdoc-kit/rules';
import { byPlace, Failure, Workspace, type WorkspaceOptions } from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import {
  configFlag,
  fixFlag,
  formatFlag,
  presetFlag,
  runFlag,
  suppressionFlags,
} from '../arguments/flags.js';
import { Collection } from '../../../engine/src/checks/examples.js';
import { AS_VERIFY } from '../../../engine/src/tasks.js';
import { lintFiles } from '../lint/lintInput.js';
import { isErrorRule, remediesFor } from '../../../engine/src/fixes/remedies.js';
import { isExampleRule } from '../../../engine/src/rules/exampleRules.js';
import { printReport } from '../output/formats.js';
import { type FileResult, hasErrors } from '../output/Report.js';
import { counted, listed } from '../output/terminal.js';
import { type Extent, Suppressions } from '../../../engine/src/suppressions/Suppressions.js';
import { coveragePart } from '../verifying/coveragePart.js';
import { verifyExamples } from '../verifying/examples.js';
import { examplesPart } from '../verifying/examplesPart.js';
import { findSources } from '../../../engine/src/inputs/selection.js';

/** One result for each file. That a file cannot be read is said once, by the rules. */
function merged(ofRules: FileResult[], ofExamples: FileResult[]): FileResult[] {
  const groups = groupBy([...ofRules, ...ofExamples], ({ filePath }) => filePath);
  return Array.from(groups.values(), ([first, second]) => {
    const more = second?.diagnostics.filter(({ fatal }) => !fatal) ?? [];
    return { ...first, diagnostics: [...first.diagnostics, ...more].sort(byPlace) };
  });
}

function commentsLineOf(
  results: FileResult[],
  { configuration }: Workspace,
  { preset }: WorkspaceOptions,
): string {
  const presetOf = ({ filePath }: FileResult): string =>
    `"${preset ?? configuration.configIn(path.dirname(filePath)).extends ?? 'essential'}"`;
  const read = results.filter(({ diagnostics }) => !diagnostics.some(({ fatal }) => fatal));
  const names = [...new Set(read.map(presetOf))];
  const by = names.length > 0 ? ` by the preset${names.length > 1 ? 's' : ''} ${listed(names)}` : '';
  const unread =
    read.length < results.length ? `, and ${results.length - read.length} could not be read` : '';
  return `Comments: ${counted(read.length, 'file')} checked${by}${unread}.`;
}

/** `tsdoc-kit verify`, which also runs when no command is given. */
export const verify = defineCommand({
  name: 'verify',
  operands: 'paths',
  description: 'Reports what misleads a reader in doc comments and their examples, and tells the coverage.',
  flags: {
    fix: fixFlag,
    run: runFlag,
    preset: presetFlag,
    ...suppressionFlags,
    format: formatFlag,
    config: configFlag,
  },
  async run(flags, paths) {
    const { fix = false, run: runs = false, format = 'stylish', config: configPath, preset } = flags;
    const options: WorkspaceOptions = { ...AS_VERIFY, folder: process.cwd(), configPath, preset };
    const workspace = new Workspace(options);
    const { configuration } = workspace;
    const suppressions = new Suppressions(workspace);
    const sources = findSources(workspace, paths);

    // The other parts read the files as the fixes leave them. Without fixes, one parse of a file serves its examples too.
    const after = fix ? new Workspace(options) : workspace;
    const collection = new Collection(after);
    let turnedOff = 0;
    function collect(filePath: string): void {
      if (configuration.configIn(path.dirname(filePath)).examples === false) turnedOff++;
      else collection.add(filePath, 'all');
    }
    const lint = await lintFiles(
      workspace,
      fix ? { format, fixes: () => true } : { format, onLinted: collect },
      sources.linted,
    );
    [...(fix ? sources.linted : []), ...sources.pages].forEach(collect);
    const ofRules = [
      ...lint.results,
      ...sources.bare.map((filePath) => ({ filePath, text: '', diagnostics: [] })),
    ];
    const coverage = coveragePart(after, paths);
    const examples = await verifyExamples(collection, after.modules, {
      isWide: true,
      rigour: 'gentle',
      runs,
      goesOn: true,
    });

    const bare = new Set(sources.bare);
    const extent: Extent = {
      places: paths,
      hasRule: (ruleId) => allRules.has(ruleId) || isExampleRule(ruleId),
      hasChecked: (filePath, ruleId) =>
        allRules.has(ruleId)
          ? isErrorRule(workspace, filePath, ruleId)
          : bare.has(filePath) || examples.hasChecked(filePath, ruleId),
    };
    const { results, notes } = suppressions.apply(merged(ofRules, examples.results), extent, flags);
    const parts = [
      { lines: [commentsLineOf(ofRules, workspace, options), ...sources.notes], status: 0 },
      examplesPart(examples, collection, configuration, turnedOff),
      coverage,
    ];
    const lines = parts.flatMap(({ lines: [first, ...others] }) => [
      first,
      ...others.map((line) => `  ${line}`),
    ]);
    printReport(
      { results, notes: [...lines, ...notes], remedies: remediesFor(results, workspace, options) },
      format,
    );
    if (lint.failures.length > 0) throw new Failure(lint.failures.join('\n'));
    return Math.max(Number(hasErrors(results)), ...parts.map(({ status }) => status));
  },
});
