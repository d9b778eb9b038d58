// Which files `verify` reads.
import { groupBy, isTypeScriptFile } from '@tsdoc-kit/rules';
import { findFiles, isGenerated, isPage, type Workspace } from '@tsdoc-kit/workspace';
import { isExamplePage, notesOnPages } from '../checks/examples.js';
import { noteOnPaths, notesOn } from '../../../cli/src/output/leftOut.js';

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*+)\s*@flow\b/m;

/** The files at some paths, by what is done with them. */
export interface Sources {
  linted: string[];
  /** Scripts and components without a doc comment. They need not be parsed. */
  bare: string[];
  pages: string[];
  /** Sentences on what is passed over. */
  notes: string[];
}

/** A rule such as `require-doc` has something to say of a file that has no doc comment. */
const ASK_FOR_COMMENTS = [
  'tsdoc/require-doc',
  'tsdoc/require-tags',
  'tsdoc/check-placement',
  'tsdoc/check-release-tags',
];

/** What `verify` does with a file, in a run from a folder. */
export function sortOf(
  filePath: string,
  workspace: Workspace,
  folder?: string,
): 'linted' | 'bare' | 'page' | 'generated' | 'flow' {
  if (isPage(filePath)) return 'page';
  const text = workspace.files.tryRead(filePath);
  const parses = (): boolean => workspace.modules.at(filePath).outline !== undefined;
  if (isGenerated(filePath, text ?? '', parses, folder)) return 'generated';
  if (text === undefined || isTypeScriptFile(filePath)) return 'linted';
  const { rules } = workspace.configuration.ruleSetOf(filePath);
  if (!text.includes('/**') && !ASK_FOR_COMMENTS.some((ruleId) => rules.get(ruleId)?.severity)) return 'bare';
  return FLOW_PRAGMA.test(text) ? 'flow' : 'linted';
}

/**
 * Finds every file that may have doc comments or examples.
 *
 * @throws A `Failure` for a path that does not exist, and if there is nothing to read.
 */
export function findSources(workspace: Workspace, paths: string[]): Sources {
  const seeks = (filePath: string): boolean => !isPage(filePath) || isExamplePage(workspace, filePath);
  const found = findFiles(workspace.files, paths, workspace.configuration, { takesPages: true, seeks });
  const sorted = groupBy(found.filePaths, (filePath) => sortOf(filePath, workspace));
  return {
    linted: sorted.get('linted') ?? [],
    bare: sorted.get('bare') ?? [],
    pages: sorted.get('page') ?? [],
    notes: [
      ...noteOnPaths(
        sorted.get('generated'),
        'minified or generated file',
        (count) => `Passed over ${count}, which "tsdoc-kit check" reads by name`,
      ),
      ...noteOnPaths(
        sorted.get('flow'),
        'file',
        (count) => `Passed over ${count}, since the types of Flow cannot be read`,
      ),
      ...notesOn(found),
      ...notesOnPages(workspace, found, paths),
    ],
  };
}
