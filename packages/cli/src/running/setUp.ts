// Sets the engine up as the command line asks.
import path from 'node:path';
import {
  childRunner,
  type Compilers,
  Engine,
  type EngineOptions,
  installedCompilers,
  type Task,
  type Tools,
} from '@tsdoc-kit/engine';
import { FileSystem, Workspace } from '@tsdoc-kit/workspace';
import { registry } from '../registry.js';
import { interruption } from '../saving/interruption.js';

/** The users' compilers. Whoever asks for them closes them. */
export function compilersFor(files: FileSystem): Compilers {
  return installedCompilers(files, path.join(__dirname, 'compiler.js'));
}

/** Gives `use` the compilers and, if `runs`, the runner. No process outlives it, or an interruption. */
export async function withTools<Result>(
  runs: boolean | undefined,
  use: (tools: Tools) => Promise<Result>,
): Promise<Result> {
  const compilers = compilersFor(new FileSystem(process.cwd()));
  interruption.addEventListener('abort', compilers.close);
  const runner = runs ? childRunner(path.join(__dirname, 'child.js')) : undefined;
  return use({ compilers, runner }).finally(compilers.close);
}

/** The flags that decide how an engine is set up. */
interface EngineFlags extends Pick<EngineOptions, 'preset'> {
  config?: string;
  explain?: boolean;
  'unsafe-fixes'?: boolean;
}

/** An engine for a task in the working folder. */
export function engineFor(
  task: Task,
  { config, preset, explain, 'unsafe-fixes': unsafeFixes }: EngineFlags,
): Engine {
  const settings = unsafeFixes ? { unsafeFixes } : {};
  return new Engine(task, {
    folder: process.cwd(),
    configPath: config,
    preset,
    settings,
    explains: explain,
    registry,
  });
}

/** A workspace in the working folder, for a command that runs no check. */
export function workspaceFor({ config }: Pick<EngineFlags, 'config'>): Workspace {
  return new Workspace({ folder: process.cwd(), configPath: config, configSchema: registry.configSchema });
}
