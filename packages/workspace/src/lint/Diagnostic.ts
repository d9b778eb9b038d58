import { type Edit, Lines, type Position } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import { Severity } from '../config/Config.js';
import { Unreadable } from '../files/StoredText.js';
import { TOO_DEEP } from '../syntax/parse.js';

/** A change that only a person can decide on. */
export interface WordedSuggestion {
  messageId: string;
  desc: string;
  edit: Edit;
}

/** A problem as a person is told of it, with its place, its severity and its words. It is plain data. */
export interface Diagnostic extends Position {
  /** `null` if it is about reading the file. It is `fatal` if that failed. */
  ruleId: string | null;
  fatal?: boolean;
  severity: Severity;
  message: string;
  messageId?: string;
  endLine?: number;
  endColumn?: number;
  /** A fix that has passed the safety check. */
  fix?: Edit | undefined;
  suggestions?: WordedSuggestion[] | undefined;
  /** Where fixes were not asked for: whether its rule has one to try. */
  mayFix?: boolean;
  /** Whether defining a tag in `tsdoc.json` is the likely remedy. */
  wantsDefinition?: boolean | undefined;
  /** The option of its rule that can turn it off. */
  option?: string | undefined;
  /** Set where its line and column only stand for the whole file. */
  isPlaceless?: boolean;
}

/** A file's text, and what is wrong with it. */
export interface Diagnosis {
  text: string;
  diagnostics: readonly Diagnostic[];
}

/** The problems of one file, as a command reports them. */
export interface FileResult extends Diagnosis {
  /** Its absolute path. */
  filePath: string;
  /** Whether the run has given it a new text. */
  isChanged?: boolean | undefined;
  /** The errors that are on record, and so are not among its diagnostics. */
  suppressed?: Diagnostic[];
}

/** Where a range starts and ends, by line and column. */
export type Place = Required<Pick<Diagnostic, keyof Position | 'endLine' | 'endColumn'>>;

/** Whether a problem can be put on record: an error of a rule. */
export function isSuppressible({ ruleId, severity }: Diagnostic): boolean {
  return ruleId !== null && severity === Severity.error;
}

/** The place of a diagnostic about a range. */
export function placeAt(lines: Lines, { pos, end }: Range): Place {
  const [{ line, column }, { line: endLine, column: endColumn }] = [
    lines.positionAt(pos),
    lines.positionAt(end),
  ];
  return { line, column, endLine, endColumn };
}

/** The diagnostic for a text that has thrown `Unreadable`. Any other error is thrown on. */
export function unreadableDiagnostic(error: unknown, text: string): Diagnostic {
  const isStackOverflow = error instanceof RangeError && error.message.includes('call stack');
  const cause = isStackOverflow ? new Unreadable(TOO_DEEP) : error;
  if (!(cause instanceof Unreadable)) throw cause;
  const { message, offset } = cause;
  const position = new Lines(text).positionAt(Math.min(offset ?? 0, text.length));
  return {
    ruleId: null,
    fatal: true,
    severity: Severity.error,
    message,
    ...position,
    isPlaceless: offset === undefined,
  };
}
