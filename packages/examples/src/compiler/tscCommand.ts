// The user's own compiler. Its command is all that TypeScript 5, 6 and 7 have in common.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { Failure, type FileSystem, readJsonFile } from '@tsdoc-kit/workspace';

const OLDEST_VERSION = 5;
const ADVICE = 'run "npm install --save-dev typescript@latest"';
/** `tsc` ends with one of these when it has reported errors. */
const ERROR_STATUSES: unknown[] = [1, 2];
/** The first line of a diagnostic, and the indented ones that explain it. */
const DIAGNOSTIC = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\r?\n .*)*)/gm;

/** An installed `typescript`. */
export interface TscCommand {
  majorVersion: number;
  /** The path of its `tsc`. */
  command: string;
}

/** An error that the compiler has printed. Lines and columns count from 1. */
export interface PrintedError {
  /** Absolute. An error in the options may have none. */
  filePath: string | undefined;
  line: number;
  column: number;
  code: number;
  text: string;
}

/**
 * The compiler that is installed for a folder.
 *
 * @throws A `Failure` that says what to install.
 */
export function findTsc(files: FileSystem, folder: string): TscCommand {
  const manifest = files.findUpward('node_modules/typescript/package.json', folder);
  if (manifest === undefined) {
    throw new Failure(
      `Examples are checked by your own compiler, and none is installed for ${folder === files.workingFolder ? 'this folder' : files.nameOf(folder)}; ${ADVICE}.`,
    );
  }
  const { version, bin } = Object(readJsonFile(files, manifest).value);
  const majorVersion = parseInt(version);
  // `@typescript/typescript6` has the other name, so that it can be installed beside version 7.
  const command = bin?.tsc ?? bin?.tsc6;
  if (majorVersion >= OLDEST_VERSION && typeof command === 'string')
    return { majorVersion, command: path.resolve(manifest, '..', command) };
  throw new Failure(
    `${files.nameOf(path.dirname(manifest))} has no "tsc" of version ${OLDEST_VERSION} or later; ${ADVICE}.`,
  );
}

function errorsIn(output: string, folder: string): PrintedError[] {
  return Array.from(output.matchAll(DIAGNOSTIC), ([, file, line, column, code, text]) => ({
    filePath: file && path.resolve(folder, file),
    line: Number(line),
    column: Number(column),
    code: Number(code),
    text: text.replace(/\r?\n +/g, '\n'),
  }));
}

/**
 * Runs the compiler on a configuration that is known to have an error, until `signal` stops it.
 *
 * @throws A `Failure` if it crashes, or reports nothing.
 */
export function runTsc(
  { command }: TscCommand,
  files: FileSystem,
  configPath: string,
  signal: AbortSignal | undefined,
): Promise<PrintedError[]> {
  const cwd = path.dirname(configPath);
  const args = [command, '--project', configPath, '--pretty', 'false'];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd, signal, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (signal?.aborted) return reject(signal.reason);
      const diagnostics = errorsIn(stdout, cwd);
      if (ERROR_STATUSES.includes(error?.code) && diagnostics.length > 0) return resolve(diagnostics);
      const end = error?.signal ?? `status ${error?.code ?? 0}`;
      const output = stderr.trim() || stdout.trim();
      reject(
        new Failure(
          `${files.nameOf(command)} ended with ${end}, and did not check the examples.\n${output}`.trim(),
        ),
      );
    });
  });
}
