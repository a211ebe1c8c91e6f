// The open file: reading, compiling and saving it, and noticing when it changes on disk.
import { Editor } from "./editor.js";
import { ask, byId, CONFLICT, download, guarded, newestOnly, recall, remember } from "./page.js";

const POLL_MILLISECONDS = 300;

/** What a file's values and unsaved text are kept under. Another run may open another file. */
export const keyOf = (file) => file.arguments.join(" ");

export class Source {
  /** The file as it was last read or saved. */
  file;
  editor;
  compile = newestOnly(guarded(() => this.#compile()));

  #listener;

  /** The keys of the files whose edits closing the tab would lose. */
  #drafts = new Set();

  /** Counts loads, so that a slow one does not replace a later one. */
  #loads = 0;

  /**
   * @param listener has onOpen(file) for another file, onVersion(version, text) for each one that
   *     compiles, and the editor's onPoint
   */
  constructor(reference, listener) {
    this.#listener = listener;
    const onEdit = () => {
      this.#noteEdits();
      this.compile();
    };
    this.editor = new Editor(reference, { onEdit, onPoint: listener.onPoint });
    byId("save").onclick = guarded(() => this.#save(false));
    byId("keep-mine").onclick = guarded(() => this.#save(true));
    byId("take-theirs").onclick = guarded(() => this.load(this.file.id));
    window.addEventListener("keydown", (event) => {
      if ((event.ctrlKey || event.metaKey) && event.key === "s") {
        event.preventDefault();
        byId("save").click();
      }
    });
    window.addEventListener(
      "beforeunload",
      (event) => this.#drafts.size > 0 && event.preventDefault(),
    );
  }

  get isEdited() {
    return this.editor.text !== this.file.text;
  }

  #noteEdits() {
    const { isEdited, file } = this;
    byId("edited").hidden = !isEdited && !file.new;
    byId("edited").textContent = file.new ? "not saved yet" : "edited";
    remember(
      `draft ${keyOf(file)}`,
      isEdited ? { text: this.editor.text, stamp: file.stamp } : undefined,
    );
    this.#drafts[isEdited ? "add" : "delete"](keyOf(file));
  }

  /** Opens another file, with what was last typed into it; or reads the same one again. */
  async load(id) {
    const mine = ++this.#loads;
    const result = await ask("open", { file: id });
    if (mine !== this.#loads) return;
    const isAnother = id !== this.file?.id;
    const file = (this.file = result.file);
    if (isAnother) {
      const draft = recall(`draft ${keyOf(file)}`);
      this.editor.open(file.text, !file.shown);
      if (draft && draft.text !== file.text) {
        this.editor.replace(draft.text);
        file.stamp = draft.stamp;
      }
      this.#listener.onOpen(file);
    } else {
      this.editor.replace(file.text);
    }
    byId("name").textContent = file.name;
    document.title = `${file.name} · PathVM`;
    byId("save").textContent = file.savable ? "Save" : "Download";
    byId("save").hidden = byId("write-defaults").hidden = !file.shown;
    byId("conflict").hidden = true;
    this.#noteEdits();
    this.#accept(result, result.compiled ? file.text : undefined);
    if (this.isEdited) await this.compile();
  }

  /** Has the server make a version again, after other tabs have pushed it out of its memory. */
  async revive({ text }) {
    const { id } = this.file;
    const result = await ask(text === undefined ? "open" : "compile", { file: id, text });
    if (id === this.file.id && result.version !== undefined) this.#listener.onVersion(result, text);
  }

  /** Changes the text for the user. */
  async edit(text) {
    this.editor.replace(text);
    this.#noteEdits();
    await this.compile();
  }

  async #compile() {
    const { id } = this.file;
    const { text } = this.editor;
    const result = await ask("compile", { file: id, text });
    if (id === this.file.id) this.#accept(result, text);
  }

  /** Shows a version's problems, or else switches to it. The last good picture stays meanwhile. */
  #accept(result, text) {
    if (text === undefined || text === this.editor.text) this.editor.showProblems(result.problems);
    if (result.version !== undefined) this.#listener.onVersion(result, text);
  }

  async #save(force) {
    const { file } = this;
    const { text } = this.editor;
    if (!file.savable) {
      download(new Blob([text]), `${file.stem}.shape`);
      return;
    }
    try {
      const stamps = await ask("save", { file: file.id, text, stamp: file.stamp, force });
      Object.assign(file, stamps, { text, new: false });
      byId("conflict").hidden = true;
      this.#noteEdits();
    } catch (error) {
      if (error.status !== CONFLICT) throw error;
      byId("conflict").hidden = false;
    }
  }

  /** Asking, and not watching, also notices editors that save by renaming. */
  async follow() {
    while (this.file?.onDisk) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      await guarded(() => this.#poll())();
    }
  }

  async #poll() {
    const { file } = this;
    const before = file.stamp;
    const now = await ask("stamp", { file: file.id });
    if (file !== this.file || before !== file.stamp || now.stamp === "") return;
    if (now.stamp !== before && this.isEdited) {
      byId("conflict").hidden = false;
      byId("keep-mine").hidden = !file.savable;
    } else if (now.stamp !== before || now.imports !== file.imports) {
      file.imports = now.imports;
      await (this.isEdited ? this.compile() : this.load(file.id));
    }
  }
}
