import path from 'node:path';
import { isTypeScriptFile, type Settings } from '@tsdoc-kit/rules';
import { isComponent } from '../files/paths.js';
import { Unreadable } from '../files/StoredText.js';
import { Memo } from '../memos/Memo.js';
import type { ParsedFile } from '../syntax/ParsedFile.js';
import { scriptsOf } from '../syntax/scripts.js';
import type { Modules } from './Modules.js';
import { ExportTable } from './origins.js';
import { type Outline, outlineOf } from './outline.js';

/** A source file of the project or of a dependency. Its tree may be dropped and made again. */
export class Module {
  /** Its real path. */
  readonly path: string;
  readonly folder: string;
  readonly modules: Modules;
  /** The names that it exports, with those that it passes on. */
  readonly exportTable: Memo<ExportTable>;
  private readonly knownOutline: Memo<Outline>;
  private readonly hasTypedScript: Memo<boolean>;

  constructor(modules: Modules, realPath: string) {
    const { graph } = modules.files;
    this.path = realPath;
    this.folder = path.dirname(realPath);
    this.modules = modules;
    this.knownOutline = new Memo(graph, 'content', () => outlineOf(this.parse(true)));
    this.hasTypedScript = new Memo(graph, 'content', () => scriptsOf(realPath, this.text).ending !== '.js');
    this.exportTable = new Memo(graph, 'identity', () => new ExportTable(this));
  }

  /** Its text, or nothing if it cannot be read. */
  get text(): string {
    return this.modules.files.tryRead(this.path) ?? '';
  }

  /** Whether it is TypeScript, which for a component can change with its text. */
  get isTypeScript(): boolean {
    return isComponent(this.path) ? this.hasTypedScript.get() : isTypeScriptFile(this.path);
  }

  /** How its comments are read. */
  get settings(): Settings {
    return this.modules.configuration.settingsOf(this.path);
  }

  /** Its tree. Asking throws `Unreadable` if it has none. */
  get source(): ParsedFile {
    const source = this.parse(false);
    // While there is a tree, the outline costs next to nothing.
    this.knownOutline.get();
    return source;
  }

  /** `undefined` if the file cannot be read or parsed. */
  get outline(): Outline | undefined {
    try {
      return this.knownOutline.get();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return void this.modules.onUnreadable?.(this, error);
    }
  }

  private parse(isForOutline: boolean): ParsedFile {
    const { files, trees } = this.modules;
    return trees.parse(this.path, files.read(this.path).text, this.settings, isForOutline);
  }
}
