import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf, Failure, type FileSystem } from '@tsdoc-kit/workspace';

/**
 * A temporary folder that stands for the root of the file system, so that nothing is written into the
 * project.
 * A file in it finds the same packages, and is the same kind of module, as it would at its real path.
 *
 * @example
 * ```ts
 * const mirror = new Mirror(files, '/project');
 * try {
 *   mirror.write('/project/src/example.ts', "import './index.js';");
 * } finally {
 *   mirror.close();
 * }
 * ```
 */
export class Mirror {
  readonly folder: string;
  private readonly files: FileSystem;
  private readonly realRoot: string;
  private readonly made = new Set<string>();

  /** Mirrors the drive that a path is on. */
  constructor(files: FileSystem, realPath: string) {
    this.files = files;
    this.realRoot = path.parse(realPath).root;
    try {
      this.folder = realpathSync.native(mkdtempSync(path.join(os.tmpdir(), 'tsdoc-kit-examples-')));
    } catch (error) {
      throw new Failure(`Cannot make a temporary folder in ${os.tmpdir()}: ${causeOf(error)}.`);
    }
  }

  /** What makes a relative import in the mirror find the real file. */
  get rootDirs(): string[] {
    return [this.folder, this.realRoot];
  }

  /** Writes the file that stands for a real path, and gives its own. */
  write(realPath: string, text: string): string {
    const mirrored = this.pathOf(realPath);
    try {
      this.makeFolder(path.dirname(realPath));
      writeFileSync(mirrored, text);
      return mirrored;
    } catch (error) {
      throw new Failure(`Cannot write ${mirrored}: ${causeOf(error)}.`);
    }
  }

  /** A text of the compiler's, with real paths for those of the mirror. */
  withRealPaths(text: string): string {
    const [folder, realRoot] = [this.folder + path.sep, this.realRoot].map((each) =>
      each.replaceAll(path.sep, '/'),
    );
    return text.replaceAll(folder, realRoot);
  }

  /** Removes the folder, and nothing that its links lead to. */
  close(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** In the mirror `node_modules` is a link into the project, so no path may go through it. */
  private pathOf(realPath: string): string {
    const steps = path.relative(this.realRoot, realPath).split(path.sep);
    return path.join(this.folder, ...steps.map((step) => (step === 'node_modules' ? 'installed' : step)));
  }

  private makeFolder(real: string): void {
    if (this.made.has(real)) return;
    this.made.add(real);
    if (real !== this.realRoot) this.makeFolder(path.dirname(real));
    const mirrored = this.pathOf(real);
    mkdirSync(mirrored, { recursive: true });

    const packages = path.join(real, 'node_modules');
    if (this.files.statusOf(packages)) symlinkSync(packages, path.join(mirrored, 'node_modules'), 'junction');
    const manifest = this.files.tryRead(path.join(real, 'package.json'));
    if (manifest !== undefined) writeFileSync(path.join(mirrored, 'package.json'), manifest);
  }
}
