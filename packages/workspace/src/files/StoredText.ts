import { readFileSync, statSync } from 'node:fs';
import { causeOf } from './Failure.js';
import { decode, type Encoding } from './encoding.js';

const MOST_MEGABYTES = 10;
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
const TOO_LARGE = `The file is over the limit of ${MOST_MEGABYTES} MB.`;

/** A file that has been read. */
export interface SourceFile {
  /** Its absolute path. */
  filePath: string;
  text: string;
  encoding: Encoding;
  /** The time of its last change before it was read. Standard input has none. */
  modified?: number;
}

/** One file cannot be read or parsed. It is reported and left as it is, and the run goes on. */
export class Unreadable extends Error {
  /** Where in its text the cause lies, if at any one place. */
  readonly offset: number | undefined;

  constructor(message: string, offset?: number) {
    super(message);
    this.offset = offset;
  }
}

/**
 * Reads a file in UTF-8, UTF-16 or a legacy code page.
 *
 * @throws `Unreadable`, if it is too large or the system refuses.
 */
export function readSourceFile(filePath: string): SourceFile {
  try {
    const status = statSync(filePath);
    if (!status.isFile()) throw new Unreadable('This is a folder or a device, not a file.');
    if (status.size > MOST_BYTES) throw new Unreadable(TOO_LARGE);
    return { filePath, ...decode(readFileSync(filePath)), modified: status.mtimeMs };
  } catch (error) {
    throw error instanceof Unreadable ? error : new Unreadable(`The file cannot be read: ${causeOf(error)}.`);
  }
}

/** The text of a file that may be missing or unreadable. */
export function tryReadText(filePath: string): string | undefined {
  try {
    return readSourceFile(filePath).text;
  } catch {
    return undefined;
  }
}

/**
 * Reads standard input as if it were a file.
 *
 * @throws `Unreadable`, if it is too large.
 */
export async function readStandardInput(filePath: string): Promise<SourceFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    if ((size += chunk.length) > MOST_BYTES) throw new Unreadable(TOO_LARGE);
    chunks.push(chunk);
  }
  return { filePath, ...decode(Buffer.concat(chunks)) };
}
