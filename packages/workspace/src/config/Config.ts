import type { Severity } from '../lint/Report.js';

/** How much a rule matters, by name or by number. */
export type Level = keyof typeof Severity | Severity;

/** A level, alone or with the rule's options. */
export type RuleEntry = Level | [Level, object?];

/** Rules and settings that go on top of earlier ones. */
export interface Layer {
  rules?: Record<string, RuleEntry>;
  /** What ESLint has in `settings.tsdoc`. */
  settings?: object;
}

/** A layer for some of the files. */
export interface Override extends Layer {
  files: string | string[];
}

/** A `tsdoc-kit.json` that fits the schema. It is plain data, so that it can be sent to another thread. */
export interface Config extends Layer {
  /** Where its patterns start: its own folder, or the working folder if there is no such file. */
  folder: string;
  extends?: string;
  ignore?: string[];
  overrides?: Override[];
}
