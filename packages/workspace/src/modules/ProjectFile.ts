import { type FileContext, type FileModel, modelOf } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { readSourceFile, type SourceFile, Unreadable } from '../files/StoredText.js';
import { contextOf } from '../lint/contextOf.js';
import { SourceCode } from '../syntax/SourceCode.js';
import { otherFilesOf } from '../model/otherFiles.js';
import { type Outline, outlineOf } from './outline.js';
import type { Project } from './Project.js';

/** A file's tree, with the context in which the plugin reads it. */
export interface Parsed {
  sourceCode: SourceCode;
  context: FileContext;
}

/** A file of the project or of a dependency. It is read once, and its tree may be dropped and made again. */
export class ProjectFile {
  readonly project: Project;
  /** The path under which it was first asked for, which picks its settings. */
  readonly filePath: string;
  /** Its path through any links, from which its imports start. */
  readonly realPath: string;
  /** Why it could not be read or parsed, once that has been tried. */
  failure: Unreadable | undefined;
  private knownSource: SourceFile | undefined;
  private knownParsed: Parsed | undefined;
  private knownOutline: Outline | undefined;

  constructor(project: Project, filePath: string, realPath: string) {
    this.project = project;
    this.filePath = filePath;
    this.realPath = realPath;
  }

  /** The file as it was read. Asking throws `Unreadable` if it cannot be. */
  get source(): SourceFile {
    return (this.knownSource ??= this.attempt(() => readSourceFile(this.filePath)));
  }

  /** Takes a text in place of the one on disk: that of standard input, or a fixed one. */
  set source(source: SourceFile) {
    this.knownSource = source;
    this.knownParsed = this.failure = undefined;
  }

  /** Its text, or nothing if it could not be read. */
  get text(): string {
    return this.knownSource?.text ?? '';
  }

  /** Its tree. Asking throws `Unreadable` if it has none. */
  get parsed(): Parsed {
    this.knownParsed ??= this.attempt(() => this.parse());
    this.project.trees.touch(this);
    return this.knownParsed;
  }

  /** The model of a file that has an outline. */
  get model(): FileModel {
    return modelOf(this.parsed.context) as FileModel;
  }

  /** `undefined` if the file cannot be read or parsed. */
  get outline(): Outline | undefined {
    try {
      return (this.knownOutline ??= this.project.trees.borrow(this, () =>
        outlineOf(this.filePath, this.parsed.sourceCode.parsed),
      ));
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  /** Lets go of the tree, and keeps the outline. */
  dropTree(): void {
    if (this.knownParsed) this.knownOutline ??= outlineOf(this.filePath, this.knownParsed.sourceCode.parsed);
    this.knownParsed = undefined;
  }

  private parse(): Parsed {
    const { filePath, project } = this;
    const sourceCode = new SourceCode(filePath, this.source.text);
    sourceCode.parserServices = { otherFiles: otherFilesOf(this) };
    const { settings } = project.ruleSetOf(filePath);
    return {
      sourceCode,
      context: contextOf(sourceCode, { filePath, folder: project.config.folder, settings }),
    };
  }

  /** Remembers a failure, so that nothing is tried twice. */
  private attempt<Result>(action: () => Result): Result {
    if (this.failure) throw this.failure;
    try {
      return action();
    } catch (error) {
      if (error instanceof Unreadable) this.failure = error;
      throw error;
    }
  }
}
