import path from 'node:path';
import { findConfigFile, groupBy } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { TSDocConfigFile } from '@tsdoc-kit/tsdoc-config';
import { defineCommand } from '../Command.js';
import type { Config } from '@tsdoc-kit/workspace';
import { loadConfig } from '@tsdoc-kit/workspace';
import { findFiles } from '@tsdoc-kit/workspace';
import { relativePath } from '@tsdoc-kit/workspace';
import { readSourceFile, Unreadable } from '@tsdoc-kit/workspace';
import { configFlag } from '../flags.js';
import { defineTags } from '../init/defineTags.js';
import { type TagUse, tagUsesIn } from '../init/tagUses.js';
import { type Verdict, verdictsOn } from '../init/verdicts.js';
import { assertConfigured, contextOf } from '@tsdoc-kit/workspace';
import { aligned, counted, print, printable, printAside } from '../output/terminal.js';
import { SourceCode } from '@tsdoc-kit/workspace';

/** Strict, since the lenient dialect passes over some undefined tags. */
const SETTINGS = { tsdoc: {} };

function usesInFile(filePath: string, { folder }: Config): TagUse[] {
  try {
    const sourceCode = new SourceCode(filePath, readSourceFile(filePath).text);
    const context = contextOf(sourceCode, { filePath, folder, settings: SETTINGS });
    assertConfigured(context);
    return tagUsesIn(context);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    printAside(`${printable(`Skipped ${relativePath(filePath)}. ${error.message}`)}\n`);
    return [];
  }
}

/** The `tsdoc.json` that applies in a folder, or else the one to create. */
function targetFor(folder: string, config: Config): string {
  const found = findConfigFile({ folder, roots: [config.folder] })?.filePath;
  const ofProject = TSDocConfigFile.findConfigPathForFolder(config.folder);
  return found ?? (ofProject || path.join(config.folder, TSDocConfigFile.FILENAME));
}

function listed(heading: string, verdicts: Verdict[]): string {
  const rows = verdicts.map((verdict) => {
    const { name, uses } = verdict;
    const place = `${counted(uses.length, 'use')}, as in ${relativePath(uses[0].filePath)}:${uses[0].line}`;
    return [name, 'reason' in verdict ? verdict.reason : verdict.definition.syntaxKind, place];
  });
  return rows.length > 0 ? `${printable(heading)}\n${aligned(rows)}\n` : '';
}

function initFile(target: string, uses: TagUse[]): void {
  const verdicts = verdictsOn(uses);
  const defined = verdicts.filter((verdict) => 'definition' in verdict);
  const definitions = defined
    .map(({ definition }) => definition)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
  if (defined.length > 0)
    defineTags(target, definitions, uses[0].configuration.validation.reportUnsupportedTags);
  print(listed(`Defined ${counted(defined.length, 'tag')} in ${relativePath(target)}:`, defined));
  print(
    listed(
      'Left undefined:',
      verdicts.filter((verdict) => 'reason' in verdict),
    ),
  );
}

/** `tsdoc-kit init`. */
export const init = defineCommand({
  name: 'init',
  operands: 'paths',
  description: 'Defines the tags that your comments use in tsdoc.json.',
  flags: { config: configFlag },
  run(flags, paths) {
    const config = loadConfig(flags.config);
    const uses = findFiles(paths, config).flatMap((filePath) => usesInFile(filePath, config));
    const byFolder = groupBy(uses, ({ filePath }) => path.dirname(filePath));
    for (const [target, folders] of groupBy(byFolder, ([folder]) => targetFor(folder, config))) {
      initFile(
        target,
        folders.flatMap(([, usesInFolder]) => usesInFolder),
      );
    }
    if (uses.length === 0) print('Every tag in use is defined, so there is nothing to write.\n');
    return 0;
  },
});
