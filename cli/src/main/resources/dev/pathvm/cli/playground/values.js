// The parameters' values: what the user has set, its history, and what is playing over it.
import { recall, remember } from "./page.js";

const MOST_UNDONE = 200;

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

function fits(value, { type, choices }) {
  switch (type) {
    case "point":
      return Array.isArray(value);
    case "switch":
      return typeof value === "boolean";
    case "choice":
      return choices.includes(value);
    case "colour":
      return typeof value === "string" && /^#([0-9a-f]{2}){3,4}$/.test(value);
    case "text":
    case "image":
      return typeof value === "string";
    default:
      return typeof value === "number";
  }
}

/** Fires "change" whenever a value may be another, and before it "edit" if the user did that. */
export class Values extends EventTarget {
  parameters = [];

  /** What the user has set, by name. It outlives a new version of the shape. */
  #set = new Map();

  /** What time and states have set. It is neither kept nor undone. */
  #played = new Map();

  /** Earlier and later contents of #set, as pairs. */
  #past = [];
  #future = [];

  /** Names what is being dragged or typed in. All of one gesture is undone at once. */
  #gesture;
  #key;

  constructor() {
    super();
    window.addEventListener("pagehide", () => this.#store());
  }

  /** Takes up the values that this tab last had under a key. */
  open(key) {
    this.#store();
    const { set = [], past = [], future = [] } = recall(`values ${key}`) ?? {};
    [this.#key, this.#set, this.#past, this.#future] = [key, new Map(set), past, future];
    this.#gesture = undefined;
    this.#played.clear();
    this.parameters = [];
  }

  #store() {
    if (this.#key === undefined) return;
    const [key, set] = [`values ${this.#key}`, [...this.#set]];
    if (!remember(key, { set, past: this.#past, future: this.#future })) remember(key, { set });
  }

  get(parameter) {
    const value = this.#played.get(parameter.name) ?? this.#set.get(parameter.name);
    return fits(value, parameter) ? value : parameter.default;
  }

  /** The values that differ from the defaults, by name. */
  changes() {
    return Object.fromEntries(
      this.parameters
        .filter((p) => !same(this.get(p), p.default))
        .map((p) => [p.name, this.get(p)]),
    );
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** Sets values, given as pairs, in a gesture that goes on until another begins or it is ended. */
  set(pairs, gesture) {
    const next = new Map(this.#set);
    for (const [name, value] of pairs) {
      const parameter = this.parameters.find((p) => p.name === name);
      this.#played.delete(name);
      if (same(value, parameter?.default)) next.delete(name);
      else next.set(name, value);
    }
    this.#become(next, gesture);
  }

  endGesture() {
    this.#gesture = undefined;
    this.#store();
  }

  /** Gives all that are not among the pairs their defaults. */
  replace(pairs) {
    this.#played.clear();
    this.#become(new Map(pairs));
  }

  #become(next, gesture) {
    if (!same([...next], [...this.#set])) {
      if (gesture === undefined || gesture !== this.#gesture) {
        this.#past = [...this.#past.slice(1 - MOST_UNDONE), [...this.#set]];
      }
      [this.#set, this.#future, this.#gesture] = [next, [], gesture];
    }
    this.#edited(gesture);
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  #travel(from, to) {
    if (from.length === 0) return;
    to.push([...this.#set]);
    this.#set = new Map(from.pop());
    this.#gesture = undefined;
    this.#played.clear();
    this.#edited();
  }

  #edited(gesture) {
    if (gesture === undefined) this.#store();
    this.dispatchEvent(new CustomEvent("edit", { detail: gesture }));
    this.dispatchEvent(new Event("change"));
  }

  play(pairs) {
    for (const [name, value] of pairs) this.#played.set(name, value);
    this.dispatchEvent(new Event("change"));
  }

  stopPlaying() {
    this.#played.clear();
    this.dispatchEvent(new Event("change"));
  }
}
