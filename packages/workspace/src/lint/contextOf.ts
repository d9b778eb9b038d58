import { configProblemOf, type FileContext } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { RuleSet } from '../config/RuleSet.js';
import { Failure } from '../files/Failure.js';
import type { SourceCode } from '../syntax/SourceCode.js';

/** Where a file lies and how it is read. */
export interface Surroundings {
  filePath: string;
  /** The folder of the configuration, which stands for ESLint's working folder. */
  folder: string;
  settings: RuleSet['settings'];
}

/** What the plugin's code is given to read a file. */
export function contextOf(sourceCode: SourceCode, { filePath, folder, settings }: Surroundings): FileContext {
  const context = {
    sourceCode,
    settings,
    cwd: folder,
    filename: filePath,
    physicalFilename: filePath,
    keepsBytes: true,
  };
  return context as unknown as FileContext;
}

/** Ends the run if the file's `tsdoc.json` is broken. ESLint would say so once for each file. */
export function assertConfigured(context: FileContext): void {
  const problem = configProblemOf(context);
  if (problem) throw new Failure(problem.details);
}
