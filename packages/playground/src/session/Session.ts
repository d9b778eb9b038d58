import type { TSDocDialect } from '@tsdoc-kit/tsdoc';

/** The name of one of the plugin's presets, or the names of the rules to run. */
export type RuleChoice = string | readonly string[];

/** All that a link carries. */
export interface Session {
  /** A TypeScript file, or a bare comment. */
  readonly source: string;
  /** The text of `tsdoc.json`. */
  readonly config: string;
  readonly dialect: TSDocDialect;
  readonly rules: RuleChoice;
}
