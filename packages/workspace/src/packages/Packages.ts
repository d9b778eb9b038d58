import path from 'node:path';
import { tsdocSupportIn } from '@tsdoc-kit/tsdoc-config/internal';
import { parse as parseJsonc } from 'jsonc-parser';
import picomatch from 'picomatch';
import type { FileSystem } from '../files/FileSystem.js';
import { isRepository } from '../files/git.js';
import { loaderHostOf } from '../files/loaderHost.js';
import { foldersUpFrom, installedFolderOf, relativePath } from '../files/paths.js';
import { filesBelow } from '../files/walk.js';
import { MemoTable } from '../memos/Memo.js';

/** A folder with a `package.json`. */
export interface Package {
  folder: string;
  /** Whatever the file holds. A broken one holds what could be read of it. */
  manifest: Record<string, unknown>;
}

const ROOT_FILES = ['tsconfig.json', 'tsdoc-kit.json'];
/** The list under `packages:` in `pnpm-workspace.yaml`, in block or flow style. */
const PNPM_PACKAGES = /^packages:(.*(?:\r?\n(?![^\s#-]).*)*)/m;

/** A folder and those above it, as far as the top of its repository or of its installed package. */
function ownFoldersUpFrom(files: FileSystem, start: string): string[] {
  const folders = foldersUpFrom(start);
  const isTop = (folder: string): boolean =>
    folder === installedFolderOf(folder + path.sep) || isRepository(files, folder);
  return folders.slice(0, folders.findIndex(isTop) + 1 || undefined);
}

function readPackage(files: FileSystem, folder: string): Package | undefined {
  const text = files.tryRead(path.join(folder, 'package.json'));
  if (text === undefined) return undefined;
  const manifest = Object(parseJsonc(text));
  // A build may leave such a file in a folder of its output, only to set the kind of module.
  const isMarker =
    'type' in manifest && Object.keys(manifest).every((key) => /^(?:type|sideEffects)$/.test(key));
  return isMarker ? undefined : { folder, manifest };
}

function workspaceGlobsOf(files: FileSystem, folder: string, manifest: Package['manifest'] = {}): string[] {
  const yaml = files.tryRead(path.join(folder, 'pnpm-workspace.yaml'))?.replace(/(?<!\S)#.*/g, '');
  const listed = PNPM_PACKAGES.exec(yaml ?? '')?.[1].match(/"[^"]*"|'[^']*'|[^\s,[\]-][^\s,\]]*/g);
  const { workspaces } = manifest;
  const globs =
    listed?.map((glob) => glob.replace(/^["']|["']$/g, '')) ?? Object(workspaces).packages ?? workspaces;
  return Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string' && glob !== '') : [];
}

/** The packages and workspaces around files. */
export class Packages {
  /** Whether the package in a folder says that its comments are TSDoc. */
  readonly announcesTsdoc: MemoTable<boolean>;
  private readonly files: FileSystem;
  private readonly packages: MemoTable<Package | undefined>;
  private readonly roots: MemoTable<string | undefined>;
  private readonly workspaces: MemoTable<Package[]>;

  constructor(files: FileSystem) {
    const { graph } = files;
    this.files = files;
    this.announcesTsdoc = new MemoTable(
      graph,
      'content',
      (folder) => tsdocSupportIn(loaderHostOf(files), folder).supported,
    );
    this.packages = new MemoTable(graph, 'content', (folder) => readPackage(files, folder));
    this.roots = new MemoTable(graph, 'content', (start) => this.findRoot(start));
    this.workspaces = new MemoTable(graph, 'content', (root) => this.findMembers(root));
  }

  /** The package whose own folder this is. */
  at(folder: string): Package | undefined {
    return this.packages.get(folder);
  }

  /** The folder of the package that a folder belongs to. */
  folderAround(start: string): string | undefined {
    return ownFoldersUpFrom(this.files, start).find((folder) => this.at(folder));
  }

  /** The outermost folder within the repository that has a workspace or a configuration. */
  rootAround(start: string): string | undefined {
    return this.roots.get(start);
  }

  private findRoot(start: string): string | undefined {
    const isRoot = (folder: string): boolean =>
      ROOT_FILES.some((name) => this.files.statusOf(path.join(folder, name))) ||
      workspaceGlobsOf(this.files, folder, this.at(folder)?.manifest).length > 0;
    return ownFoldersUpFrom(this.files, start).findLast(isRoot);
  }

  /** The packages of the workspace whose root a folder is. */
  membersOf(root: string): Package[] {
    return this.workspaces.get(root);
  }

  /** The package of a name that a folder lies in, or that is in a workspace around it. */
  named(name: string, start: string): Package | undefined {
    return foldersUpFrom(start)
      .flatMap((folder) => [this.at(folder) ?? [], this.membersOf(folder)].flat())
      .find(({ manifest }) => manifest.name === name);
  }

  private findMembers(root: string): Package[] {
    const globs = workspaceGlobsOf(this.files, root, this.at(root)?.manifest).map((glob) =>
      glob.replace(/\/$/, ''),
    );
    if (globs.length === 0) return [];
    const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
    const isMember = picomatch(
      globs.filter((glob) => !glob.startsWith('!')),
      { ignore },
    );
    return filesBelow(this.files, root, {
      project: root,
      wants: (filePath) => path.basename(filePath) === 'package.json',
    })
      .map((filePath) => path.dirname(filePath))
      .filter((folder) => folder !== root && isMember(relativePath(folder, root)))
      .flatMap((folder) => this.at(folder) ?? []);
  }
}
