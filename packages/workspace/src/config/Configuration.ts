import path from 'node:path';
import { Settings, type SourceFile, type UserSettings } from '@tsdoc-kit/rules';
import { findConfigPath, loadConfigFile, loadInlineConfig } from '@tsdoc-kit/tsdoc-config/internal';
import { Failure } from '../files/Failure.js';
import type { FileSystem } from '../files/FileSystem.js';
import { loaderHostOf } from '../files/loaderHost.js';
import { Memo, MemoTable } from '../memos/Memo.js';
import type { Config } from './Config.js';
import { loadConfig } from './loadConfig.js';
import { type Choices, type RuleSet, ruleSetFinder } from './RuleSet.js';

/** Where a workspace lies, and what its host puts over the configuration. */
export interface WorkspaceOptions extends Choices {
  /** Where the search for `tsdoc-kit.json` starts. */
  folder: string;
  /** The file to take in place of that. */
  configPath?: string | undefined;
}

/** What `tsdoc-kit.json` and the `tsdoc.json` files say about each source file. */
export class Configuration {
  private readonly loaded: Memo<Config>;
  private readonly ruleSets: Memo<(filePath: string) => RuleSet>;
  private readonly tsdocPaths: MemoTable<string | undefined>;
  private readonly settings: MemoTable<Settings>;

  constructor(files: FileSystem, options: WorkspaceOptions) {
    const { graph } = files;
    const host = loaderHostOf(files);
    this.loaded = new Memo(graph, 'content', () => loadConfig(files, options.folder, options.configPath));
    this.ruleSets = new Memo(graph, 'identity', () => ruleSetFinder(this.config, options));
    this.tsdocPaths = new MemoTable(graph, 'content', (folder) =>
      findConfigPath(host, folder, [this.config.folder]),
    );
    this.settings = new MemoTable(graph, 'identity', (key) => {
      const [given, tsdocPath]: [Partial<UserSettings>, string | null] = JSON.parse(key);
      if (given.config !== undefined)
        return new Settings(loadInlineConfig(host, given.config, this.config.folder), given);
      return new Settings(tsdocPath ? loadConfigFile(host, tsdocPath) : undefined, given);
    });
  }

  /** What `tsdoc-kit.json` holds. Asking throws a `Failure` if it has a mistake. */
  get config(): Config {
    return this.loaded.get();
  }

  /** The rules for a file. */
  ruleSetOf(filePath: string): RuleSet {
    return this.ruleSets.get()(filePath);
  }

  /** The `tsdoc.json` that applies to a file, if any does. */
  tsdocPathOf(filePath: string): string | undefined {
    return this.tsdocPaths.get(path.dirname(filePath));
  }

  /** How the comments of a file are read. Files that are read alike share the object. */
  settingsOf(filePath: string, given = this.ruleSetOf(filePath).settings): Settings {
    return this.settings.get(JSON.stringify([given, this.tsdocPathOf(filePath)]));
  }
}

/** Ends the run if a file's `tsdoc.json` is broken. ESLint would say so once for each file. */
export function assertConfigured({ settings }: SourceFile): void {
  if (settings.problem) throw new Failure(settings.problem.details);
}
