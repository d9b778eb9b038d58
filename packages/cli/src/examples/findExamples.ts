import path from 'node:path';
import { findFiles, isPage, type Module, unreadableDiagnostic, type Workspace } from '@tsdoc-kit/workspace';
import { notesOn } from '../output/leftOut.js';
import type { FileResult } from '../output/Report.js';
import { type Example, examplesIn } from './Example.js';

/** The examples at some paths. */
export interface FoundExamples {
  /** One for each file that was read. So far only one that could not be has a problem. */
  results: Map<Module, FileResult>;
  wanted: Example[];
  /** How many are marked `ignore`. */
  ignored: number;
  /** How many more there are, of other forms than a fence of TypeScript, or on pages that were not named. */
  leftOut: number;
  notes: string[];
}

/**
 * Reads the files at some paths. Without `takesAll`, only fences of TypeScript and named pages are wanted.
 */
export function findExamples(
  { files, configuration, modules }: Workspace,
  paths: string[],
  takesAll: boolean,
): FoundExamples {
  const isReadme = (filePath: string): boolean =>
    /^readme\.md$/i.test(path.basename(filePath)) && !!modules.packages.at(path.dirname(filePath));
  const found = findFiles(files, paths, configuration, {
    takes: isPage,
    seeks: (filePath) => isPage(filePath) && (isReadme(filePath) || configuration.listsPage(filePath)),
  });

  const results = new Map<Module, FileResult>();
  const taken: Example[] = [];
  let leftOut = 0;
  for (const filePath of found.filePaths) {
    const file = modules.at(filePath);
    const { text } = file;
    const isRead = takesAll || !isPage(filePath) || found.named.has(filePath);
    if (isRead) results.set(file, { filePath, text, diagnostics: [] });
    try {
      for (const example of examplesIn(file)) {
        if (takesAll || (isRead && (example.language === 'typescript' || isPage(filePath))))
          taken.push(example);
        else if (!example.marks.includes('ignore')) leftOut++;
      }
    } catch (error) {
      const diagnostics = [unreadableDiagnostic(error, text)];
      if (isRead) results.set(file, { filePath, text, diagnostics });
    }
  }
  const notes = notesOn(found);
  const hasPages = found.filePaths.some((filePath) => isPage(filePath) && configuration.listsPage(filePath));
  if (paths.length === 0 && configuration.config.examples?.markdown?.length && !hasPages)
    notes.push('No page matches "examples.markdown", apart from ignored, hidden and installed ones.');
  const wanted = taken.filter(({ marks }) => !marks.includes('ignore'));
  return { results, wanted, ignored: taken.length - wanted.length, leftOut, notes };
}
