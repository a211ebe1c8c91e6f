// The source, in CodeMirror.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionKeymap,
  selectedCompletion,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput, matchBrackets } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { shapeLanguage } from "./language.js";
import { byId, make } from "./page.js";

/** The edits from one text to another: line by line if they have as many, so that the cursor stays. */
function difference(old, text) {
  const [before, after] = [old.split("\n"), text.split("\n")];
  const pairs =
    before.length === after.length ? before.map((line, i) => [line, after[i]]) : [[old, text]];
  const changes = [];
  let at = 0;
  for (const [a, b] of pairs) {
    let [head, tail] = [0, 0];
    const most = Math.min(a.length, b.length);
    while (head < most && a[head] === b[head]) head++;
    while (tail < most - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
    if (a !== b)
      changes.push({
        from: at + head,
        to: at + a.length - tail,
        insert: b.slice(head, b.length - tail),
      });
    at += a.length + 1;
  }
  return changes;
}

/** After a word that is whole already, Enter is meant as a line break. */
function acceptIfLonger(view) {
  const word = view.state.wordAt(view.state.selection.main.head);
  const typed = word && view.state.sliceDoc(word.from, word.to);
  return selectedCompletion(view.state)?.label !== typed && acceptCompletion(view);
}

export class Editor {
  #view;
  #extensions;

  /** Whether the text is being changed by the page, and not by the user. */
  #loading = false;

  /**
   * @param onEdit is called when the user has changed the text
   * @param onPoint gets the first and last line that the cursor stands for, or nothing
   */
  constructor(reference, { onEdit, onPoint }) {
    this.#extensions = [
      shapeLanguage(reference),
      [lineNumbers(), highlightActiveLine(), highlightActiveLineGutter(), bracketMatching()],
      [history(), indentOnInput(), closeBrackets(), EditorState.tabSize.of(2)],
      autocompletion({ defaultKeymap: false, icons: false }),
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        ...completionKeymap.map((binding) =>
          binding.key === "Enter" ? { key: "Enter", run: acceptIfLonger } : binding,
        ),
        ...[closeBracketsKeymap, defaultKeymap, searchKeymap, historyKeymap, indentWithTab].flat(),
      ]),
      EditorView.cspNonce.of(byId("libraries").nonce),
      EditorView.contentAttributes.of({ "aria-label": "Source text" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !this.#loading) onEdit();
        // An outline would be in the way of someone who is typing.
        if (update.docChanged || (update.focusChanged && !update.view.hasFocus)) onPoint();
        else if (update.view.hasFocus && (update.selectionSet || update.focusChanged))
          onPoint(this.#pointedAt());
      }),
    ];
    this.#view = new EditorView({ parent: byId("source"), extensions: this.#extensions });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Shows another file, with a history of its own. */
  open(text, readOnly) {
    const extensions = [this.#extensions, EditorState.readOnly.of(readOnly)];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** Changes the text in one step that can be undone. */
  replace(text) {
    this.#loading = true;
    this.#view.dispatch({
      changes: difference(this.text, text),
      annotations: isolateHistory.of("full"),
    });
    this.#loading = false;
  }

  /** The lines of the selection, and of the block that its last line opens. */
  #pointedAt() {
    const { state } = this.#view;
    const [first, last] = [state.selection.main.from, state.selection.main.to].map((at) =>
      state.doc.lineAt(at),
    );
    const brace = last.text.search(/\{\s*(\/\/.*)?$/);
    const end = brace < 0 ? undefined : matchBrackets(state, last.from + brace, 1)?.end;
    return [first.number, end ? state.doc.lineAt(end.from).number : last.number];
  }

  /** The server counts columns in code points. */
  #offset(line, column) {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return from + [...text].slice(0, column - 1).join("").length;
  }

  /** Puts the cursor somewhere and scrolls there, but leaves the keyboard where it is. */
  goTo(line, column = 1) {
    const anchor = this.#offset(line, column);
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }),
    });
  }

  /** Problems in this text have a line; those of an imported file, or of the whole, have none. */
  showProblems(problems) {
    const { state } = this.#view;
    const diagnostics = problems
      .filter((problem) => problem.line)
      .map(({ line, column, message }) => {
        const from = this.#offset(line, column);
        const rest = state.sliceDoc(from, state.doc.lineAt(from).to);
        const token = /^("[^"]*"?|`[^`]*`?|#?[\p{L}\p{N}_]+|.?)/u.exec(rest)[0];
        return { from, to: from + token.length, severity: "error", message };
      });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
    const items = problems.map(({ line, column, message }) => {
      const onclick = () => {
        if (line) this.goTo(line, column);
        this.#view.focus();
      };
      return make(
        "li",
        {},
        make("button", { onclick }, line ? `Line ${line}: ${message}` : message),
      );
    });
    byId("problems").replaceChildren(...items);
    // The list takes its room from the text, and must not hide the line that is being typed.
    if (items.length && this.#view.hasFocus) this.#view.dispatch({ scrollIntoView: true });
  }
}
