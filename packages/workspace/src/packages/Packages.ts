import { existsSync } from 'node:fs';
import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import picomatch from 'picomatch';
import { foldersUpFrom, relativePath } from '../files/paths.js';
import { tryReadText } from '../files/StoredText.js';
import { filesBelow } from '../files/walk.js';

/** A folder with a `package.json`. */
export interface Package {
  folder: string;
  /** Whatever the file holds. A broken one holds what could be read of it. */
  manifest: Record<string, unknown>;
}

const INSTALLED_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;
const ROOT_FILES = ['tsconfig.json', 'tsdoc-kit.json'];
/** The list under `packages:` in `pnpm-workspace.yaml`, in block or flow style. */
const PNPM_PACKAGES = /^packages:(.*(?:\r?\n(?![^\s#-]).*)*)/m;

/** The folder of the package in `node_modules` that a file belongs to. */
export function installedFolderOf(filePath: string): string | undefined {
  return INSTALLED_FOLDER.exec(filePath)?.[0];
}

/** A folder and those above it, as far as the top of its repository or of its installed package. */
function ownFoldersUpFrom(start: string): string[] {
  const folders = foldersUpFrom(start);
  const isTop = (folder: string): boolean =>
    folder === installedFolderOf(folder + path.sep) || existsSync(path.join(folder, '.git'));
  return folders.slice(0, folders.findIndex(isTop) + 1 || undefined);
}

function readPackage(folder: string): Package | undefined {
  const text = tryReadText(path.join(folder, 'package.json'));
  if (text === undefined) return undefined;
  const manifest = Object(parseJsonc(text));
  // A build may leave such a file in a folder of its output, only to set the kind of module.
  const isMarker =
    'type' in manifest && Object.keys(manifest).every((key) => /^(?:type|sideEffects)$/.test(key));
  return isMarker ? undefined : { folder, manifest };
}

function workspaceGlobsOf(folder: string, manifest: Package['manifest'] = {}): string[] {
  const yaml = tryReadText(path.join(folder, 'pnpm-workspace.yaml'))?.replace(/(?<!\S)#.*/g, '');
  const listed = PNPM_PACKAGES.exec(yaml ?? '')?.[1].match(/"[^"]*"|'[^']*'|[^\s,[\]-][^\s,\]]*/g);
  const { workspaces } = manifest;
  const globs =
    listed?.map((glob) => glob.replace(/^["']|["']$/g, '')) ?? Object(workspaces).packages ?? workspaces;
  return Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string' && glob !== '') : [];
}

/** The packages and workspaces around files. */
export class Packages {
  private readonly packages = new Map<string, Package | undefined>();
  private readonly roots = new Map<string, string | undefined>();
  private readonly workspaces = new Map<string, Package[]>();

  /** The package whose own folder this is. */
  at(folder: string): Package | undefined {
    if (!this.packages.has(folder)) this.packages.set(folder, readPackage(folder));
    return this.packages.get(folder);
  }

  /** The folder of the package that a folder belongs to. */
  folderAround(start: string): string | undefined {
    return ownFoldersUpFrom(start).find((folder) => this.at(folder));
  }

  /** The outermost folder within the repository that has a workspace or a configuration. */
  rootAround(start: string): string | undefined {
    if (!this.roots.has(start)) this.roots.set(start, this.findRoot(start));
    return this.roots.get(start);
  }

  private findRoot(start: string): string | undefined {
    const isRoot = (folder: string): boolean =>
      ROOT_FILES.some((name) => existsSync(path.join(folder, name))) ||
      workspaceGlobsOf(folder, this.at(folder)?.manifest).length > 0;
    return ownFoldersUpFrom(start).findLast(isRoot);
  }

  /** The packages of the workspace whose root a folder is. */
  membersOf(root: string): Package[] {
    if (!this.workspaces.has(root)) this.workspaces.set(root, this.findMembers(root));
    return this.workspaces.get(root)!;
  }

  /** The package of a name that a folder lies in, or that is in a workspace around it. */
  named(name: string, start: string): Package | undefined {
    return foldersUpFrom(start)
      .flatMap((folder) => [this.at(folder) ?? [], this.membersOf(folder)].flat())
      .find(({ manifest }) => manifest.name === name);
  }

  private findMembers(root: string): Package[] {
    const globs = workspaceGlobsOf(root, this.at(root)?.manifest).map((glob) => glob.replace(/\/$/, ''));
    if (globs.length === 0) return [];
    const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
    const isMember = picomatch(
      globs.filter((glob) => !glob.startsWith('!')),
      { ignore },
    );
    return filesBelow(root, {
      project: root,
      wants: (filePath) => path.basename(filePath) === 'package.json',
    })
      .map((filePath) => path.dirname(filePath))
      .filter((folder) => folder !== root && isMember(relativePath(folder, root)))
      .flatMap((folder) => this.at(folder) ?? []);
  }
}
