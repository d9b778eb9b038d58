// What the checking of types needs of a compiler.
import type { Project } from './Project.js';
import type { Snippet } from './Snippet.js';

/** An error at an offset into the text of a snippet. */
export interface CompilerError {
  code: number;
  message: string;
  offset: number;
}

/** What the compiler says about a snippet. */
export interface Compiled {
  snippet: Snippet;
  /** If not, the errors are those of syntax. */
  parses: boolean;
  errors: CompilerError[];
}

/**
 * Type-checks snippets together with their project, until `signal` cancels it.
 *
 * @throws A `Failure` if there is no compiler, or it does not get that far.
 */
export type Compiler = (project: Project, snippets: Snippet[], signal?: AbortSignal) => Promise<Compiled[]>;
