import { bracketMatching } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { unifiedMergeView } from "@codemirror/merge";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { clojure } from "@nextjournal/lang-clojure";
import { minimalSetup } from "codemirror";
import type { Mark } from "../../src/config/problems";
import { theme } from "./theme";

function createView(parent: HTMLElement, label: string, more: Extension): EditorView {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label });
  return new EditorView({
    parent,
    extensions: [minimalSetup, clojure(), bracketMatching(), theme, attributes, more],
  });
}

/** Text that the user edits, with its problems marked in it and spelt out below it. */
export class InputEditor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly problemLine: HTMLElement,
    label: string,
    onChange: () => void,
  ) {
    const listener = EditorView.updateListener.of(({ docChanged }) => {
      if (docChanged) onChange();
    });
    this.view = createView(parent, label, [lineNumbers(), lintGutter(), listener]);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(marks: readonly Mark[]): void {
    const { state } = this.view;
    const diagnostics = marks.map(({ offset, message, severity }) => {
      const from = Math.min(offset, state.doc.length);
      return { from, to: Math.min(from + 1, state.doc.length), message, severity };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
    const first = diagnostics.at(0);
    this.problemLine.hidden = !first;
    this.problemLine.textContent = first
      ? `Line ${state.doc.lineAt(first.from).number}: ${first.message}`
      : "";
  }
}

/** The formatted text, alone or as a diff, with a ruler at the width. */
export class ResultView {
  private readonly view: EditorView;
  private readonly comparison = new Compartment();

  /** `onLine` hears of each line that is clicked, or moved to with the keys. */
  constructor(
    private readonly parent: HTMLElement,
    onLine: (line: number) => void,
  ) {
    const listener = EditorView.updateListener.of(({ transactions, state }) => {
      const isChosen = transactions.some((transaction) => transaction.isUserEvent("select"));
      if (isChosen) onLine(state.doc.lineAt(state.selection.main.head).number);
    });
    const extensions = [
      lineNumbers(),
      EditorState.readOnly.of(true),
      this.comparison.of([]),
      listener,
    ];
    this.view = createView(parent, "Result", extensions);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  show(insert: string, original: string | undefined): void {
    const { view, comparison } = this;
    // The merge view would otherwise compare the new text with the old original first.
    view.dispatch({ effects: comparison.reconfigure([]) });
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    if (original === undefined) return;
    const diffConfig = { scanLimit: 5000, timeout: 200 };
    view.dispatch({
      effects: comparison.reconfigure(
        unifiedMergeView({ original, diffConfig, mergeControls: false }),
      ),
    });
  }

  set width(columns: number) {
    this.parent.style.setProperty("--width", String(Math.min(columns, 1000)));
  }

  /** While the source or the config is broken, the last result stays, faintly. */
  set isStale(isStale: boolean) {
    this.parent.classList.toggle("stale", isStale);
  }
}
