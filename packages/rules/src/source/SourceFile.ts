import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Settings } from './Settings.js';

/**
 * All that a host tells the rules about a file. It never changes, so whatever follows from it can be kept.
 */
export interface SourceFile {
  /** Its ending tells the language. */
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  /** Most files can be checked without it, so a host may make it on first use. */
  readonly tree: Tree;
  /** Every comment, in order. */
  readonly comments: readonly Comment[];
  readonly settings: Settings;
  /** Whether the host has lost bytes in decoding the file, and would save it without them. */
  readonly hasLostBytes: boolean;
  /** Whether its code does not parse, so that its tree is empty or a guess, and proves nothing. */
  readonly isHalfTyped?: boolean;
  /** Whether a script of a component is TypeScript, if the host has read the markup and can tell. */
  readonly hasTypedScript?: boolean | undefined;
}

/**
 * A syntax tree in the shape of typescript-eslint 8. Its nodes have a `parent` and a `range`, and no `loc`.
 */
export interface Tree {
  readonly program: TSESTree.Program;
  /** For each type of node, the properties that hold its children. */
  readonly keys: Readonly<Record<string, readonly string[] | undefined>>;
  /** Those that a component declares in its `generic` or `generics` attribute, for all of its code. */
  readonly typeParameters?: readonly TSESTree.TSTypeParameter[] | undefined;
}

/** A comment of the code, with its delimiters. */
export interface Comment extends Range {
  readonly type: 'Block' | 'Line';
  /** What stands between `/*` and its closer, or after `//`. */
  readonly value: string;
}
