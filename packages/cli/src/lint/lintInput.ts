import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  assertSize,
  assertSource,
  decode,
  type Diagnosis,
  type Diagnostic,
  encode,
  Failure,
  findFiles,
  type StoredText,
  Unreadable,
  type Workspace,
} from '@tsdoc-kit/workspace';
import type { formats } from '../output/formats.js';
import { notesOn } from '../output/leftOut.js';
import { Progress } from '../output/Progress.js';
import type { FileResult, Report } from '../output/Report.js';
import { print, printAside } from '../output/terminal.js';
import { saveFile } from '../saving/saveFile.js';

/** Once this many fixes are known, the summary counts the others without judging them. */
const MOST_JUDGED_FIXES = 50;

/** What to do with each file. */
export interface Job {
  /** Picks the problems to fix. Without it, none is. */
  fixes?: ((diagnostic: Diagnostic) => boolean) | undefined;
  /** How the problems will be printed, which decides how much has to be known about their fixes. */
  format: keyof typeof formats;
  /** Is told of each file while its tree is still at hand. */
  onLinted?: ((filePath: string) => void) | undefined;
}

/** What came of a job. */
export interface Run extends Required<Omit<Report, 'remedies'>> {
  /** A sentence for each fixed file that could not be written. */
  failures: string[];
  /** Prints the report, on standard output unless the fixed text has gone there. */
  write(report: string): void;
}

function linterFor(workspace: Workspace, { fixes, format }: Job): (filePath: string) => Diagnosis {
  if (fixes) return (filePath) => workspace.fix(filePath, fixes);
  let judged = 0;
  return (filePath) => {
    const withFixes = format === 'json' || (format === 'stylish' && judged < MOST_JUDGED_FIXES);
    const diagnosis = workspace.problemsOf(filePath, { withFixes });
    judged += diagnosis.diagnostics.filter(({ fix }) => fix).length;
    return diagnosis;
  };
}

/** Does a job on some files, and saves what it fixes. */
export async function lintFiles(workspace: Workspace, job: Job, filePaths: string[]): Promise<Run> {
  const { files } = workspace;
  const lint = linterFor(workspace, job);
  const run: Run = { results: [], notes: [], failures: [], write: print };

  function resultFor(filePath: string): FileResult {
    const result = { filePath, ...lint(filePath) };
    if (!job.fixes || result.text === (files.tryRead(filePath) ?? '')) return result;
    try {
      saveFile(filePath, { ...files.read(filePath), text: result.text });
      return { ...result, isChanged: true };
    } catch (error) {
      run.failures.push((error as Failure).message);
      return { filePath, ...workspace.problemsOf(filePath, { withFixes: true }) };
    }
  }

  const progress = new Progress(filePaths.length);
  try {
    for (const filePath of filePaths) {
      run.results.push(resultFor(filePath));
      job.onLinted?.(filePath);
      progress.advance();
      // Lets in the signals that saving holds back.
      if (job.fixes) await nextTurn();
    }
  } finally {
    progress.clear();
  }
  return run;
}

async function lintPaths(workspace: Workspace, job: Job, paths: string[]): Promise<Run> {
  const found = findFiles(workspace.files, paths, workspace.configuration);
  return { ...(await lintFiles(workspace, job, found.filePaths)), notes: notesOn(found) };
}

async function readStandardInput(name: string): Promise<StoredText> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      assertSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw error instanceof Unreadable ? new Failure(`${name}: ${error.message}`) : error;
  }
  return decode(Buffer.concat(chunks));
}

async function lintStandardInput(workspace: Workspace, job: Job, name: string): Promise<Run> {
  assertSource(name);
  const filePath = path.resolve(name);
  const isIgnored = workspace.configuration.isIgnored(filePath);
  const { text, encoding } = await readStandardInput(name);
  workspace.open(filePath, text);
  const diagnosis = isIgnored ? undefined : linterFor(workspace, job)(filePath);
  if (job.fixes) print(encode(diagnosis?.text ?? text, encoding));
  const results = diagnosis ? [{ filePath, ...diagnosis, isChanged: diagnosis.text !== text }] : [];
  return { results, notes: [], failures: [], write: job.fixes ? printAside : print };
}

/**
 * Does a job on the files at some paths, or on standard input if that has a name, and saves what it fixes.
 */
export function lintInput(workspace: Workspace, job: Job, paths: string[], stdinName?: string): Promise<Run> {
  if (stdinName === undefined) return lintPaths(workspace, job, paths);
  if (paths.length > 0)
    throw new Failure(`--stdin-filename reads standard input, so leave out "${paths[0]}".`);
  return lintStandardInput(workspace, job, stdinName);
}
