import path from 'node:path';
import type { Config } from '../config/Config.js';
import { type Choices, type RuleSet, ruleSetFinder } from '../config/RuleSet.js';
import { isWithin, realPathOf } from '../files/paths.js';
import { NameIndex } from './NameIndex.js';
import { packageReach, type Reach, widestReach } from './reach.js';
import { Packages } from '../packages/Packages.js';
import { ProjectFile } from './ProjectFile.js';
import { Resolver } from '../packages/Resolver.js';
import { Trees } from './Trees.js';

const MOST_KEPT_LENGTH = 2_000_000;

/** All files that a run has come across. Nothing is read, resolved or indexed until a question needs it. */
export class Project {
  readonly config: Config;
  readonly ruleSetOf: (filePath: string) => RuleSet;
  /** The file that is being checked. Its package decides which augmentations count, in dependencies too. */
  subject: ProjectFile | undefined;
  readonly trees = new Trees(MOST_KEPT_LENGTH);
  readonly packages = new Packages();
  private readonly resolver = new Resolver(this.packages);
  private readonly files = new Map<string, ProjectFile>();
  private readonly indexes = new Map<string, NameIndex>();
  private readonly homes = new Map<string, string>();

  constructor(config: Config, choices?: Choices) {
    this.config = config;
    this.ruleSetOf = ruleSetFinder(config, choices);
  }

  /** The file at an absolute path. All paths to one file give the same object. */
  fileAt(filePath: string): ProjectFile {
    let file = this.files.get(filePath);
    if (file) return file;
    const realPath = realPathOf(filePath);
    file = this.files.get(realPath) ?? new ProjectFile(this, filePath, realPath);
    this.files.set(filePath, file).set(realPath, file);
    return file;
  }

  /** The files that were needed and could not be read or parsed. */
  get unreadable(): ProjectFile[] {
    return [...new Set(this.files.values())].filter(({ failure }) => failure);
  }

  /** The source file that an import leads to, if there is one. */
  resolve(specifier: string, from: ProjectFile): ProjectFile | undefined {
    const found = this.resolver.resolve(specifier, from.realPath);
    return found === undefined ? undefined : this.fileAt(found);
  }

  /** The names in the TypeScript files of a file's package. */
  packageIndexOf(file: ProjectFile): NameIndex {
    const home = this.homeOf(file);
    return this.indexFor(`package ${home}`, () => packageReach(this, home));
  }

  /** The names in the whole workspace around a file, and in all that it imports. */
  widestIndexOf(file: ProjectFile): NameIndex {
    const home = this.homeOf(file);
    const root = this.packages.rootAround(home) ?? home;
    return this.indexFor(`root ${root}`, () => widestReach(this, root));
  }

  /** The folder of the package that a file belongs to, or what stands for one. */
  homeOf({ realPath }: ProjectFile): string {
    const folder = path.dirname(realPath);
    if (!this.homes.has(folder)) {
      const ofLooseFile = isWithin(folder, this.config.folder) ? this.config.folder : folder;
      this.homes.set(
        folder,
        this.packages.folderAround(folder) ?? this.packages.rootAround(folder) ?? ofLooseFile,
      );
    }
    return this.homes.get(folder)!;
  }

  private indexFor(key: string, reach: () => Reach): NameIndex {
    if (!this.indexes.has(key)) this.indexes.set(key, new NameIndex(reach()));
    return this.indexes.get(key)!;
  }
}
