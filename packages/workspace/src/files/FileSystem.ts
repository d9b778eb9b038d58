import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Memo, MemoGraph, MemoTable } from '../memos/Memo.js';
import { decode, UTF_8 } from './encoding.js';
import { causeOf, Failure } from './Failure.js';
import { foldersUpFrom, relativePath } from './paths.js';
import { assertSize, type StoredText, unlessUnreadable, Unreadable } from './StoredText.js';

/** What lies at a path, through any links. */
export interface Status {
  isFile: boolean;
  isFolder: boolean;
  size: number;
  modified: number;
}

/** A name in a folder. A link is neither a file nor a folder. */
export interface FolderEntry {
  name: string;
  isFile: boolean;
  isFolder: boolean;
}

function statusOnDisk(filePath: string): Status | undefined {
  try {
    const stats = statSync(filePath, { throwIfNoEntry: false });
    return (
      stats && {
        isFile: stats.isFile(),
        isFolder: stats.isDirectory(),
        size: stats.size,
        modified: stats.mtimeMs,
      }
    );
  } catch {
    return undefined;
  }
}

/**
 * The disk, with unsaved texts over it. Every answer is a memo, so whatever reads through it can go stale.
 */
export class FileSystem {
  /** Where the paths that a user types or reads start. */
  readonly workingFolder: string;
  readonly graph = new MemoGraph();
  /** By real path. */
  private readonly unsaved = new Map<string, string>();
  /** What the disk has said of each path since it was last looked at anew. */
  private readonly seen = new Map<string, Status | undefined>();
  private readonly disk = new Memo(this.graph, 'identity', () => {});
  private readonly realPaths = this.askingDisk((filePath) => this.findRealPath(filePath));
  private readonly statuses = this.askingDisk((filePath) => this.findStatus(filePath));
  private readonly listings = this.askingDisk((folder) => this.list(folder));
  private readonly texts = new MemoTable(this.graph, 'content', (realPath) => this.load(realPath));

  constructor(workingFolder: string) {
    this.workingFolder = workingFolder;
  }

  /** The texts that stand for files, by real path. */
  get unsavedTexts(): ReadonlyMap<string, string> {
    return this.unsaved;
  }

  /** A path as a message shows it. */
  nameOf(filePath: string): string {
    return relativePath(filePath, this.workingFolder);
  }

  /** The path that a user means by what they have typed. */
  absolutePathOf(place: string): string {
    return path.resolve(this.workingFolder, place);
  }

  /** Puts a text over the file at a path or, given none, goes back to the disk. */
  setUnsaved(filePath: string, text: string | undefined): void {
    const realPath = this.realPathOf(filePath);
    const before = this.unsaved.get(realPath);
    if (text === before) return;
    if (text === undefined || before === undefined) this.forgetDisk();
    if (text === undefined) this.unsaved.delete(realPath);
    else this.unsaved.set(realPath, text);
    this.texts.invalidate(realPath);
  }

  /**
   * Forgets what was read from the disk. A file is read again if its size or time differs, or it is the one
   * named.
   */
  noticeChange(filePath: string): void {
    this.forgetDisk();
    this.texts.invalidate(this.realPathOf(filePath));
  }

  /**
   * For a host that nobody tells of changes. It compares the size and time of each file and folder that an
   * answer has read, which costs far less than working out again where every import leads.
   */
  lookForChanges(): void {
    for (const [filePath, status] of this.seen)
      if (!isDeepStrictEqual(status, statusOnDisk(filePath))) return this.forgetDisk();
  }

  /** Whether any answer rests on what lies at a path. */
  hasSeen(filePath: string): boolean {
    return this.seen.has(filePath) || this.seen.has(this.realPathOf(filePath));
  }

  /** For an answer from a library that reads the disk itself: it is asked again after any change there. */
  dependOnDisk(): void {
    this.disk.get();
  }

  /** The one name of an absolute path, through any links. Nothing need be there. */
  realPathOf(filePath: string): string {
    return this.realPaths.get(filePath);
  }

  /** Nothing lies behind a link that leads nowhere or in a circle. */
  statusOf(filePath: string): Status | undefined {
    return this.statuses.get(filePath);
  }

  /**
   * What a folder holds, in order.
   *
   * @throws A `Failure` if the system refuses.
   */
  entriesOf(folder: string): readonly FolderEntry[] {
    return this.listings.get(folder);
  }

  /**
   * Reads a file in UTF-8, UTF-16 or a legacy code page.
   *
   * @throws `Unreadable`, if it is too large or the system refuses.
   */
  read(filePath: string): StoredText {
    return this.texts.get(this.realPathOf(filePath));
  }

  /** The text of a file that may be missing or unreadable. */
  tryRead(filePath: string): string | undefined {
    return this.statusOf(filePath) && unlessUnreadable(() => this.read(filePath).text);
  }

  /** The nearest file or folder of a name, at or above a folder. */
  findUpward(name: string, start: string): string | undefined {
    return foldersUpFrom(start)
      .map((folder) => path.join(folder, name))
      .find((candidate) => this.statusOf(candidate));
  }

  private forgetDisk(): void {
    this.seen.clear();
    this.disk.invalidate();
  }

  private askingDisk<Value>(ask: (filePath: string) => Value): MemoTable<Value> {
    return new MemoTable(this.graph, 'content', (filePath) => {
      this.dependOnDisk();
      return ask(filePath);
    });
  }

  private findRealPath(filePath: string): string {
    try {
      return realpathSync.native(filePath);
    } catch {
      const folder = path.dirname(filePath);
      return folder === filePath ? folder : path.join(this.realPathOf(folder), path.basename(filePath));
    }
  }

  private findStatus(filePath: string): Status | undefined {
    if (this.unsaved.size > 0 && this.unsaved.has(this.realPathOf(filePath)))
      return { isFile: true, isFolder: false, size: 0, modified: 0 };
    const status = statusOnDisk(filePath);
    this.seen.set(filePath, status);
    return status;
  }

  private list(folder: string): FolderEntry[] {
    const entries = new Map<string, FolderEntry>();
    // Its time tells `lookForChanges` of a name that comes or goes.
    this.statusOf(folder);
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }))
        entries.set(entry.name, { name: entry.name, isFile: entry.isFile(), isFolder: entry.isDirectory() });
    } catch (error) {
      throw new Failure(`Cannot read the folder ${this.nameOf(folder)}: ${causeOf(error)}.`);
    }
    for (const { dir, base: name } of Array.from(this.unsaved.keys(), path.parse))
      if (dir === this.realPathOf(folder)) entries.set(name, { name, isFile: true, isFolder: false });
    return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private load(realPath: string): StoredText {
    const text = this.unsaved.get(realPath);
    if (text !== undefined) {
      assertSize(text.length);
      return { text, encoding: UTF_8 };
    }
    const status = this.statusOf(realPath);
    if (status && !status.isFile) throw new Unreadable('This is a folder or a device, not a file.');
    assertSize(status?.size ?? 0);
    try {
      return { ...decode(readFileSync(realPath)), modified: status?.modified };
    } catch (error) {
      throw new Unreadable(`The file cannot be read: ${causeOf(error)}.`);
    }
  }
}
