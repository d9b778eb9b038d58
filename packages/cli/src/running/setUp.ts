// Sets the engine up as the command line asks.
import path from 'node:path';
import { childRunner, Engine, type EngineOptions, type Task } from '@tsdoc-kit/engine';
import { Workspace } from '@tsdoc-kit/workspace';
import { registry } from '../registry.js';

/** What runs the examples under `--run`. */
export const runner = childRunner(path.join(__dirname, 'child.js'));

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
