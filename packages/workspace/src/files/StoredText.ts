import type { Encoding } from './encoding.js';

const MOST_MEGABYTES = 10;

/** The text of a file, and how to store it again. */
export interface StoredText {
  text: string;
  encoding: Encoding;
  /** The time of its last change before it was read. An unsaved text has none. */
  modified?: number | undefined;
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

/** The cause is a syntax error, as most texts have while they are typed. */
export class Unparsable extends Unreadable {}

/** Throws `Unreadable` for a file of too many bytes. */
export function assertSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1024 * 1024)
    throw new Unreadable(`The file is over the limit of ${MOST_MEGABYTES} MB.`);
}

/** What an action gives, or `undefined` if it throws `Unreadable`. */
export function unlessUnreadable<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/**
 * How a host writes a file. Nothing else does.
 *
 * @throws A `Failure`, after which the file is as it was.
 */
export type SaveFile = (filePath: string, stored: StoredText) => void;
