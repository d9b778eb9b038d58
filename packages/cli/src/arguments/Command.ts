/** A flag of a command. */
export interface Flag<Value = unknown> {
  /** One sentence for the help. */
  description: string;
  /** What the help calls its value. A flag without one is a switch. */
  placeholder?: string;
  /** Turns what was typed into the value, and throws a `Failure` that completes "--flag: " if it cannot. */
  read(text: string): Value;
}

/** What a command was given for each of its flags, by the flag's name. */
export type FlagValues<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends Flag<infer Value> ? Value : never;
};

/** One job of `tsdoc-kit`. */
export interface Command<Flags extends Record<string, Flag> = Record<string, Flag>> {
  name: string;
  /** What the help calls its arguments, if it takes any. */
  operands?: string;
  /** One sentence for the help. */
  description: string;
  flags: Flags;
  /** Gives the exit status: 0 if nothing is wrong, 1 if there are problems, and 2 if the job is not done. */
  run(flags: FlagValues<Flags>, paths: string[]): number | Promise<number>;
}

/** Makes a command whose `run` knows the types of its flags. */
export function defineCommand<Flags extends Record<string, Flag>>(command: Command<Flags>): Command {
  return command;
}
