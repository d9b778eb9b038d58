// The reports on examples need the compiler, so they come after those on comments and never hold them up.
import { allRules, narrowed } from '@tsdoc-kit/rules';
import { Failure } from '@tsdoc-kit/workspace';
import type { Diagnostic } from 'vscode-languageserver';
import { diagnosticsOf } from './diagnostics.js';
import type { OpenFile } from './OpenFile.js';
import type { Positions } from './Positions.js';
import type { Session } from './Session.js';

/** The compiler is asked once the typing has paused for this long. */
const PAUSE_MS = 150;

/** What the owner of the reports is told. */
export interface ReportListener {
  onChange(file: OpenFile): void;
  /** Gets each cause for which examples are not checked, once. */
  onFailure(message: string): void;
}

/** Keeps the reports on the examples of the open files. It checks one file at a time. */
export class ExampleReports {
  private readonly session: Session;
  private readonly listener: ReportListener;
  private readonly known = new WeakMap<OpenFile, { positions: Positions; diagnostics: Diagnostic[] }>();
  private readonly toldFailures = new Set<string>();
  private controller = new AbortController();
  private timer: NodeJS.Timeout | undefined;
  private work = Promise.resolve();

  constructor(session: Session, listener: ReportListener) {
    this.session = session;
    this.listener = listener;
  }

  /** The last reports for a file. Until it is checked again, those outside an edit move with their text. */
  of(file: OpenFile): Diagnostic[] {
    const { positions: old, diagnostics } = this.known.get(file) ?? {
      positions: file.positions,
      diagnostics: [],
    };
    const { text } = file.positions;
    const edit = diagnostics.length > 0 && narrowed(old.text, { pos: 0, end: old.text.length, text });
    if (!edit) return diagnostics;
    return diagnostics.flatMap((diagnostic) => {
      const [pos, end] = [diagnostic.range.start, diagnostic.range.end].map((position) =>
        old.offsetAt(position),
      );
      if (end >= edit.pos && pos <= edit.end) return [];
      const shift = pos > edit.end ? text.length - old.text.length : 0;
      return { ...diagnostic, range: file.positions.rangeOf({ pos: pos + shift, end: end + shift }) };
    });
  }

  /** Drops the work in hand, and has some files checked in order after a pause. */
  refresh(files: OpenFile[]): void {
    this.controller.abort();
    const { signal } = (this.controller = new AbortController());
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const file of files) this.work = this.work.then(() => this.check(file, signal));
    }, PAUSE_MS);
  }

  private async check(file: OpenFile, signal: AbortSignal): Promise<void> {
    const isWanted = (): boolean => !signal.aborted && this.session.openFiles.get(file.document.uri) === file;
    try {
      const result = isWanted() && (await this.session.workingFolderOf(file).checkFully(file, signal));
      if (!result || !isWanted()) return;
      const problems = result.results
        .flatMap(({ diagnostics }) => diagnostics)
        .filter(({ ruleId }) => ruleId !== null && !allRules.has(ruleId));
      this.known.set(file, {
        positions: file.positions,
        diagnostics: diagnosticsOf(problems, file.positions),
      });
      this.listener.onChange(file);
      for (const { failure } of result.checkFailures) this.tell(failure.message);
      for (const sentence of result.missingSetUp) this.tell(sentence);
    } catch (error) {
      // A broken configuration already shows among the reports on comments.
      if (!signal.aborted && !(error instanceof Failure)) this.tell(String((error as Error).stack));
    }
  }

  private tell(message: string): void {
    if (!this.toldFailures.has(message)) this.listener.onFailure(message);
    this.toldFailures.add(message);
  }
}
