// What the checking of types needs of a compiler.
import type { ProgramSpec, Requests } from '../service/protocol.js';

/** Asks about the program that is open. Each method throws a `Failure` if the compiler crashes or hangs. */
export type Program = {
  [Name in Exclude<keyof Requests, 'open'>]: (
    ...args: Parameters<Requests[Name]>
  ) => Promise<ReturnType<Requests[Name]>>;
} & { configErrors: ReturnType<Requests['open']> };

/** An installed TypeScript. */
export interface Compiler {
  version: [major: number, minor: number];
  /** Opens a program, and keeps it open while `use` runs. Further calls wait their turn. */
  withProgram<Result>(spec: ProgramSpec, use: (program: Program) => Promise<Result>): Promise<Result>;
}

/** The compilers of all projects. They keep what they have parsed until they are closed. */
export interface Compilers {
  /**
   * The one that is installed for a folder.
   *
   * @throws A `Failure` that says what to install.
   */
  for(folder: string): Compiler;
  /** Ends their processes at once. A later question starts one again. */
  close(): void;
}
