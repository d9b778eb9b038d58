import path from 'node:path';
import { ignoreListOf } from '@tsdoc-kit/workspace';
import { Failure } from '@tsdoc-kit/workspace';
import { encode } from '@tsdoc-kit/workspace';
import { assertSource, findFiles } from '@tsdoc-kit/workspace';
import { saveFile } from '../saving/saveFile.js';
import { readStandardInput, Unreadable } from '@tsdoc-kit/workspace';
import { Progress } from '../output/Progress.js';
import type { FileResult } from '@tsdoc-kit/workspace';
import { print, printAside } from '../output/terminal.js';
import { type Job, Linter } from '@tsdoc-kit/workspace';
import { lintFiles } from './lintFiles.js';

/** What came of a job. */
export interface Run {
  results: FileResult[];
  /** A sentence for each fixed file that could not be written. */
  failures: string[];
  /** Prints the report, on standard output unless the fixed text has gone there. */
  write(report: string): void;
}

async function lintPaths(job: Job, paths: string[]): Promise<Run> {
  const filePaths = findFiles(paths, job.config);
  const results = new Array<FileResult>(filePaths.length);
  const failures: string[] = [];
  const progress = new Progress(filePaths.length);
  await lintFiles(job, filePaths, (index, { result, fixed }) => {
    results[index] = result;
    progress.advance();
    if (!fixed) return;
    try {
      saveFile(fixed);
      result.isChanged = true;
    } catch (error) {
      failures.push((error as Failure).message);
      results[index] = new Linter({ ...job, fix: false }).lint(result.filePath).result;
    }
  }).finally(() => progress.clear());
  return { results, failures: failures.sort(), write: print };
}

async function lintStandardInput(job: Job, name: string): Promise<Run> {
  assertSource(name);
  const file = await readStandardInput(path.resolve(name)).catch((error) => {
    throw error instanceof Unreadable ? new Failure(`${name}: ${error.message}`) : error;
  });
  const outcome = ignoreListOf(job.config).verdictOn(file.filePath)
    ? undefined
    : new Linter(job).lint(file.filePath, file);
  if (job.fix) print(encode((outcome?.fixed ?? file).text, file.encoding));
  const results = outcome ? [{ ...outcome.result, isChanged: outcome.fixed !== undefined }] : [];
  return { results, failures: [], write: job.fix ? printAside : print };
}

/**
 * Does a job on the files at some paths, or on standard input if that has a name, and saves what it fixes.
 */
export function lintInput(job: Job, paths: string[], stdinName: string | undefined): Promise<Run> {
  if (stdinName === undefined) return lintPaths(job, paths);
  if (paths.length > 0)
    throw new Failure(`--stdin-filename reads standard input, so leave out "${paths[0]}".`);
  return lintStandardInput(job, stdinName);
}
