import { edited, madeInOnePass } from '@tsdoc-kit/rules';
import { Offers } from './api/Offers.js';
import { Configuration, type WorkspaceOptions } from './config/Configuration.js';
import { acceptingJsdoc, type RuleSet } from './config/RuleSet.js';
import { FileSystem } from './files/FileSystem.js';
import { diagnose } from './lint/diagnose.js';
import { type Diagnostic, unreadableDiagnostic } from './lint/Diagnostic.js';
import { MemoTable } from './memos/Memo.js';
import { Viewpoint } from './model/Viewpoint.js';
import { Modules } from './modules/Modules.js';
import { ParsedFile } from './syntax/ParsedFile.js';

/** ESLint's limit. */
const MOST_FIX_PASSES = 10;

/** A file's text, and what is wrong with it. */
export interface Diagnosis {
  text: string;
  diagnostics: readonly Diagnostic[];
}

/** Some files, saved or not, and what the rules say about each. Every path is absolute. It writes nothing. */
export class Workspace {
  readonly files = new FileSystem();
  readonly configuration: Configuration;
  readonly modules: Modules;
  private readonly acceptsJsdoc: boolean;
  private readonly offers: Offers;
  private readonly answers = new MemoTable(this.files.graph, 'content', (filePath) =>
    this.diagnose(filePath, false),
  );
  private readonly answersWithFixes = new MemoTable(this.files.graph, 'content', (filePath) =>
    this.diagnose(filePath, true),
  );

  constructor(options: WorkspaceOptions) {
    this.configuration = new Configuration(this.files, options);
    this.modules = new Modules(this.files, this.configuration);
    this.acceptsJsdoc = options.acceptsJsdoc ?? false;
    this.offers = new Offers(this.modules);
  }

  /** Has a text stand for the file at a path, which need not exist. Each later call replaces the text. */
  open(filePath: string, text: string): void {
    this.files.setUnsaved(filePath, text);
  }

  /** Goes back to the file on the disk. */
  close(filePath: string): void {
    this.files.setUnsaved(filePath, undefined);
  }

  /** Says that a file or a folder on the disk has been written, created or removed. */
  change(filePath: string): void {
    this.files.noticeChange(filePath);
  }

  /**
   * What the rules say about a file. It is the same object for as long as no change makes a difference to it.
   * Where there are many problems, making and judging their fixes takes as long as all the rest.
   *
   * @throws A `Failure` if a configuration is broken.
   */
  problemsOf(filePath: string, { withFixes = false } = {}): Diagnosis {
    return (withFixes ? this.answersWithFixes : this.answers).get(filePath);
  }

  /**
   * A file after the fixes of the problems that `picks` picks, which are made in passes, as ESLint makes
   * them.
   */
  fix(filePath: string, picks: (diagnostic: Diagnostic) => boolean): Diagnosis {
    let diagnosis = this.diagnose(filePath, true);
    for (let pass = 0; pass < MOST_FIX_PASSES; pass++) {
      const { text, diagnostics } = diagnosis;
      const edits = madeInOnePass(diagnostics.filter(picks).flatMap(({ fix }) => fix ?? []));
      if (edits.length === 0) break;
      diagnosis = this.diagnose(filePath, true, edited(text, { pos: 0, end: text.length }, edits));
    }
    return diagnosis;
  }

  /** The rules for a file, before its own comments change them. */
  ruleSetOf(filePath: string): RuleSet {
    const { configuration } = this;
    const configured = configuration.ruleSetOf(filePath);
    const isJsdoc =
      this.acceptsJsdoc && !this.modules.at(filePath).isTypeScript && !configuration.isOverridden(filePath);
    return isJsdoc ? acceptingJsdoc(configured) : configured;
  }

  /** A fixed text differs only in its comments, so the other files need not know of it. */
  private diagnose(filePath: string, withFixes: boolean, fixedText?: string): Diagnosis {
    const { configuration } = this;
    const module = this.modules.at(filePath);
    let text = '';
    try {
      text = fixedText ?? this.files.read(filePath).text;
      // A file that is named through a link takes the language and the settings of that name.
      const isOwn = fixedText === undefined && filePath === module.path;
      const source = isOwn ? undefined : new ParsedFile(filePath, text, configuration.settingsOf(filePath));
      const model = new Viewpoint(module, { source, offered: () => this.offers.in(module) }).modelOf(module);
      return { text, diagnostics: diagnose(model, this.ruleSetOf(filePath), withFixes) };
    } catch (error) {
      return { text, diagnostics: [unreadableDiagnostic(error, text)] };
    }
  }
}
