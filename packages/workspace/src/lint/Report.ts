// What a command has found, before it takes one of the output formats.
import { Unreadable } from '../files/StoredText.js';
import { Lines } from '../syntax/Lines.js';

/** ESLint's numbers for how much a problem matters. */
export const Severity = { off: 0, warn: 1, error: 2 } as const;
/** One of those numbers. */
export type Severity = (typeof Severity)[keyof typeof Severity];

/** A range of a file's text, and what to put in its place. */
export interface Fix {
  range: Readonly<[number, number]>;
  text: string;
}

/** A change that only a person can decide on. */
export interface Suggestion {
  messageId: string;
  desc: string;
  fix: Fix;
}

/** One of ESLint's messages. Lines and columns count from 1, in UTF-16 code units. */
export interface Problem {
  /** `null` if the file could not be read, and then it is `fatal`. */
  ruleId: string | null;
  fatal?: boolean;
  severity: Severity;
  message: string;
  messageId?: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fix?: Fix;
  suggestions?: Suggestion[];
  /** Whether it is about a tag that `init` would define. */
  wantsDefinition?: boolean;
  /** The source around its start. */
  excerpt?: Excerpt;
}

/** A line of source, or a part of a long one, with the range in it that a problem covers. */
export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

/** The problems of one file. */
export interface FileResult {
  /** Its absolute path. */
  filePath: string;
  problems: Problem[];
  /** Whether the run has given it a new text. */
  isChanged?: boolean;
}

/** All that a run has found. */
export interface Report {
  /** One for each file, with or without problems. */
  results: FileResult[];
  /** Further sentences for the summary that a person reads. */
  notes?: string[];
}

const MOST_EXCERPT_LENGTH = 160;

function excerptOf({ line, column, endLine = line, endColumn = column }: Problem, lines: Lines): Excerpt {
  const whole = lines.textOf(line);
  const from = whole.length > MOST_EXCERPT_LENGTH ? Math.max(0, column - MOST_EXCERPT_LENGTH / 2) : 0;
  // A slice would keep the text of the whole file in memory.
  const text = Buffer.from(whole.slice(from, from + MOST_EXCERPT_LENGTH)).toString();
  const end = endLine > line ? text.length : Math.min(endColumn - 1 - from, text.length);
  return { text, start: column - 1 - from, end };
}

/** The result for a file. It gives each problem its line of source. */
export function resultOf(filePath: string, problems: Problem[], lines: Lines): FileResult {
  for (const problem of problems) problem.excerpt = excerptOf(problem, lines);
  return { filePath, problems };
}

/** The result for a file that has thrown `Unreadable`. Any other error is thrown on. */
export function unreadableResult(error: unknown, filePath: string, text = ''): FileResult {
  if (!(error instanceof Unreadable)) throw error;
  const { message, offset } = error;
  const lines = new Lines(text);
  const { line, column } = lines.positionAt(Math.min(offset ?? 0, text.length));
  const problems = [
    { ruleId: null, fatal: true, severity: Severity.error, message, line, column: column + 1 },
  ];
  return offset === undefined ? { filePath, problems } : resultOf(filePath, problems, lines);
}

/** The problems of all files. */
export function problemsIn(results: readonly FileResult[]): Problem[] {
  return results.flatMap(({ problems }) => problems);
}
