import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { nextDiagnostic, previousDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Transaction, type ChangeSpec, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import type { Span } from '../comments/findComments.js';
import type { Problem } from '../lint/Problem.js';
import { hangingIndent } from './hangingIndent.js';
import { problemsField, setProblems } from './problemsField.js';
import { codeClasses } from './syntaxColors.js';

/** Further problems are only listed, as underlining them would stall the editor. */
const MOST_UNDERLINED = 5000;

// Tab is not bound, so that the keyboard can always leave an editor.
const BASICS: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  history(),
  drawSelection(),
  indentOnInput(),
  bracketMatching(),
  search({ top: true }),
  syntaxHighlighting(codeClasses),
  EditorView.lineWrapping,
  hangingIndent,
  problemsField,
  keymap.of([
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
  ]),
];

/** The one change that turns a text into another, as short as their common start and end allow. */
function difference(before: string, after: string): ChangeSpec {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: start, to: before.length - tail, insert: after.slice(start, after.length - tail) };
}

/** One of the page's two editors, with its problems. */
export class Editor {
  readonly view: EditorView;

  constructor(
    readonly name: string,
    parent: HTMLElement,
    extensions: Extension,
  ) {
    const attributes = EditorView.contentAttributes.of({ 'aria-label': name, tabindex: '0' });
    this.view = new EditorView({ parent, extensions: [extensions, BASICS, attributes] });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get problems(): readonly Problem[] {
    return this.view.state.field(problemsField);
  }

  /** Shows another text from its top. Undo brings the old one back, if there was one. */
  open(text: string): void {
    const { length } = this.view.state.doc;
    this.view.dispatch({
      changes: { from: 0, to: length, insert: text },
      selection: { anchor: 0 },
      effects: setProblems.of([]),
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(length > 0)],
    });
    this.view.scrollDOM.scrollTop = 0;
  }

  /** Changes the text in one step of undo, and leaves the view where it is. */
  rewrite(text: string): void {
    this.view.dispatch({ changes: difference(this.text, text), annotations: isolateHistory.of('full') });
  }

  /** Selects a stretch and scrolls to it. */
  select({ from, to }: Span): void {
    this.view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { yMargin: 48 }),
    });
  }

  /** Applies a fix of one of {@link Editor.problems}, unless its text has been edited since. */
  applyFix(problemIndex: number, fixIndex: number): void {
    const fix = this.problems[problemIndex]?.fixes[fixIndex];
    if (fix) this.view.dispatch({ changes: fix, annotations: isolateHistory.of('full') });
  }

  /** Underlines problems. Hovering over one shows its text and its fixes. */
  showProblems(problems: readonly Problem[]): void {
    const diagnostics = problems
      .slice(0, MOST_UNDERLINED)
      .map(({ from, to, severity, text, rule, fixes }, problemIndex): Diagnostic => ({
        from,
        to,
        severity,
        message: text,
        source: rule,
        actions: fixes.map(({ suggestion = 'Fix' }, fixIndex) => ({
          name: suggestion,
          apply: () => this.applyFix(problemIndex, fixIndex),
        })),
      }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), { effects: setProblems.of(problems) });
  }
}
