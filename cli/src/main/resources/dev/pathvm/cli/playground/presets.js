// Named sets of values. A file's lie beside it; those of what has no file stay in the browser.
import { ask, byId, CONFLICT, guarded } from "./page.js";

/** Does in the browser what the server's route does for a file. */
function changeStored(key, { name, values, fresh, remove }) {
  const presets = new Map(JSON.parse(localStorage.getItem(key) ?? "[]"));
  if (name === "") throw new Error("a preset needs a name");
  if (fresh && presets.has(name)) throw Object.assign(new Error(), { status: CONFLICT });
  if (name !== undefined) presets.set(name, values);
  if (presets.delete(remove) || name !== undefined) {
    localStorage.setItem(key, JSON.stringify([...presets]));
  }
  return presets;
}

/** Asks before something is lost. Whatever was asked before is dropped. */
function confirmThen(question, verb, action) {
  const box = byId("preset-question");
  box.firstElementChild.textContent = question;
  box.hidden = false;
  byId("preset-yes").textContent = verb;
  byId("preset-yes").onclick = guarded(() => {
    box.hidden = true;
    return action();
  });
  byId("preset-no").onclick = () => (box.hidden = true);
  byId("preset-no").focus();
}

export class Presets {
  #file;
  #presets = new Map();

  /** @param call posts to a route about the present version of the shape */
  constructor(values, call) {
    const list = byId("presets");
    values.addEventListener("edit", () => this.#choose(""));
    list.onchange = guarded(async () => {
      const name = list.value;
      this.#choose(name);
      if (!name) return;
      const read = await (await call("values", { values: this.#presets.get(name) })).json();
      values.replace(Object.entries(read.values));
      this.#choose(name);
      if (read.unknown.length) throw new Error(`In this preset, ${read.unknown.join("; ")}`);
    });
    byId("preset-form").onsubmit = guarded((event) => {
      event.preventDefault();
      return this.#keep(byId("preset-name").value.trim(), values.changes(), true);
    });
    byId("delete-preset").onclick = () => {
      const remove = list.value;
      confirmThen(`Delete “${remove}”?`, "Delete", () => this.#change({ remove }));
    };
  }

  open(file) {
    this.#file = file;
    byId("preset-question").hidden = true;
    return this.#change({});
  }

  async #keep(name, values, fresh) {
    try {
      await this.#change({ name, values, fresh });
      byId("preset-name").value = "";
    } catch (error) {
      if (error.status !== CONFLICT) throw error;
      confirmThen(`“${name}” exists.`, "Replace", () => this.#keep(name, values, false));
    }
  }

  async #change(change) {
    const { id, name, builtIn, onDisk } = this.#file;
    this.#presets = onDisk
      ? new Map(Object.entries(await ask("presets", { file: id, ...change })))
      : changeStored(builtIn ? id : name, change);
    byId("presets").replaceChildren(
      new Option("Presets", ""),
      ...[...this.#presets.keys()].map((preset) => new Option(preset, preset)),
    );
    this.#choose(change.name ?? "");
  }

  #choose(name) {
    byId("presets").value = name;
    byId("delete-preset").hidden = !name;
  }
}
