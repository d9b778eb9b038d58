import { autocompletion } from '@codemirror/autocomplete';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import type { Span } from './comments/findComments.js';
import { loadConfig, type LoadedConfig } from './comments/loadConfig.js';
import { Switches } from './controls/Switches.js';
import { Tabs } from './controls/Tabs.js';
import { byId } from './dom.js';
import { completeTag, docComments } from './editor/docComments.js';
import { Editor } from './editor/Editor.js';
import { fileField, setConfiguration } from './editor/fileField.js';
import { jsonLanguage } from './editor/syntaxColors.js';
import { Inspector } from './inspector/Inspector.js';
import { chooseRules, type Catalog } from './lint/catalog.js';
import { Checker, type Report } from './lint/Checker.js';
import { LintWorker } from './lint/LintWorker.js';
import { toProblem } from './lint/Problem.js';
import type { LintJob } from './lint/runEslint.js';
import { PreviewPanel } from './panels/PreviewPanel.js';
import { ProblemsPanel } from './panels/ProblemsPanel.js';
import type { Session } from './session/Session.js';

/**
 * A keystroke updates only the editor, and the rest of the page waits for a pause. In a large file, that has
 * to be longer than the gap between two keystrokes.
 */
function pauseFor(lineCount: number): number {
  return lineCount < 500 ? 120 : 400;
}

/** The editors and switches, and the panels that follow them. */
export class Playground {
  private readonly source = new Editor('Source', byId('source-panel'), [
    typescriptLanguage,
    docComments,
    autocompletion({ override: [completeTag], icons: false }),
    placeholder('Paste a doc comment, or a whole TypeScript file.'),
    EditorView.updateListener.of((update) => this.onSourceUpdate(update)),
  ]);
  private readonly config = new Editor('tsdoc.json', byId('config-panel'), [
    jsonLanguage,
    placeholder('Without a tsdoc.json, the standard tags apply.'),
    EditorView.updateListener.of(({ docChanged }) => docChanged && this.onSettingsChange()),
  ]);
  private readonly tabs = new Tabs(
    byId('editor-tabs'),
    new Map([
      [this.source.name, byId('source-panel')],
      [this.config.name, byId('config-panel')],
    ]),
  );
  private readonly problems = new ProblemsPanel({
    source: this.source,
    config: this.config,
    show: ({ name }) => this.tabs.select(name),
    fixAll: () => void this.fixAll(),
  });
  private readonly preview = new PreviewPanel(({ from }) => this.selectSource({ from, to: from }));
  private readonly inspector = new Inspector((span) => this.selectSource(span));
  private readonly worker = new LintWorker();
  private readonly switches: Switches;
  private readonly checker: Checker;
  /** Unset from a change of `tsdoc.json` or of the dialect until the next refresh. */
  private loaded: LoadedConfig | undefined;
  /** Set while a refresh is due. */
  private timer: number | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly onChange: () => void,
  ) {
    this.switches = new Switches(catalog, () => this.onSettingsChange());
    const painted = new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    this.checker = new Checker(this.worker, painted, (report) => this.onReport(report));
  }

  get session(): Session {
    const { dialect, rules } = this.switches;
    return { source: this.source.text, config: this.config.text, dialect, rules };
  }

  /** Replaces all that the page shows. */
  open({ source, config, dialect, rules }: Session): void {
    this.switches.dialect = dialect;
    this.switches.rules = rules;
    this.source.open(source);
    this.config.open(config);
    this.tabs.select(this.source.name);
    this.onSettingsChange();
    this.refresh();
  }

  private onSourceUpdate({ docChanged, selectionSet }: ViewUpdate): void {
    if (docChanged) this.refreshSoon();
    else if (selectionSet && this.timer === undefined) this.followCursor();
  }

  private onSettingsChange(): void {
    this.loaded = undefined;
    this.refreshSoon();
  }

  private refreshSoon(): void {
    this.checker.cancel();
    this.preview.pause();
    this.problems.markBusy();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.refresh(), pauseFor(this.source.view.state.doc.lines));
    this.onChange();
  }

  private refresh(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const job = this.lintJob();
    const file = this.source.view.state.field(fileField);
    this.checker.check(file, job);
    this.followCursor();
    this.preview.update(file);
  }

  private applyConfig(): LoadedConfig {
    const loaded = loadConfig(this.config.text, this.switches.dialect);
    this.source.view.dispatch({ effects: setConfiguration.of(loaded.configuration) });
    this.config.showProblems(loaded.messages.map((message) => toProblem(this.config.name, message)));
    this.tabs.flag(this.config.name, loaded.messages.length > 0);
    return loaded;
  }

  private lintJob(): LintJob {
    this.loaded ??= this.applyConfig();
    const { source, dialect, rules } = this.session;
    return { source, dialect, config: this.loaded.json, rules: chooseRules(this.catalog, rules) };
  }

  private onReport(report: Report): void {
    this.source.showProblems(report.problems);
    this.problems.update(report);
  }

  private followCursor(): void {
    const { state } = this.source.view;
    const comment = state.field(fileField).commentNear(state.selection.main.from);
    this.inspector.show(comment, state.selection.main);
    this.preview.reveal(comment);
  }

  private selectSource(span: Span): void {
    // Until the refresh, the panels hold offsets into an older text.
    if (this.timer !== undefined) return;
    this.tabs.select(this.source.name);
    this.source.select(span);
  }

  private async fixAll(): Promise<void> {
    const job = this.lintJob();
    try {
      const fixed = await this.worker.run('fixAll', job);
      // What was typed in the meantime must not be lost.
      if (this.source.text === job.source) this.source.rewrite(fixed);
      else await this.fixAll();
    } catch (error) {
      this.problems.setStatus(`Nothing was fixed, as ESLint failed: ${(error as Error).message}`);
    }
  }
}
