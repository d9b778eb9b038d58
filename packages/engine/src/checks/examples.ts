import path from 'node:path';
import { type FoundFiles, isPage, unreadableDiagnostic, type Workspace } from '@tsdoc-kit/workspace';
import type { FileResult } from '../../../cli/src/output/Report.js';
import { type Example, examplesIn } from '../../../examples/src/finding/Example.js';

/**
 * Whether a file in a folder is a page with examples: the README of a package, or one that the config names.
 */
export function isExamplePage({ configuration, modules }: Workspace, filePath: string): boolean {
  const isReadme =
    /^readme\.md$/i.test(path.basename(filePath)) && !!modules.packages.at(path.dirname(filePath));
  return isReadme || (isPage(filePath) && configuration.listsPage(filePath));
}

/** A sentence for a configuration whose pages a search of the whole project has not found. */
export function notesOnPages(
  { configuration }: Workspace,
  { filePaths }: FoundFiles,
  paths: string[],
): string[] {
  const { examples } = configuration.config;
  const isFound = filePaths.some((filePath) => isPage(filePath) && configuration.listsPage(filePath));
  if (paths.length > 0 || !examples || !examples.markdown?.length || isFound) return [];
  return ['No page matches "examples.markdown", apart from ignored, hidden and installed ones.'];
}

/** The examples of some files, which are added one by one. */
export class Collection {
  /** For each file that was read, in order. So far only one that could not be has a problem. */
  readonly results = new Map<string, FileResult>();
  /** Each with the path of its file, as that was given. */
  readonly wanted = new Map<Example, string>();
  /** The file of each example that was not taken in. */
  readonly leftOut: string[] = [];
  /** How many are marked `ignore`. */
  ignored = 0;
  private readonly workspace: Workspace;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Takes all examples of a file, only its fences of TypeScript, or none and counts them. */
  add(filePath: string, forms: 'all' | 'typescript' | 'none'): void {
    const file = this.workspace.modules.at(filePath);
    const result: FileResult = { filePath, text: file.text, diagnostics: [] };
    if (forms !== 'none') this.results.set(filePath, result);
    try {
      for (const example of examplesIn(file)) {
        const isTaken = forms === 'all' || forms === example.language;
        if (example.mark === 'ignore') this.ignored += Number(isTaken);
        else if (isTaken) this.wanted.set(example, filePath);
        else this.leftOut.push(filePath);
      }
    } catch (error) {
      result.diagnostics = [unreadableDiagnostic(error, result.text)];
    }
  }
}
