// The controls, with their undo buttons, and the outputs.
import { byId, guarded, make, post } from "./page.js";
import { Controls } from "./web/controls.js";

const MOST_OUTPUTS = 200;

/** Whether a point looks like a place on the canvas, and not like a share, an angle or a size. */
export function isPosition({ name, type, default: value, range, rangeY }, extent) {
  if (type !== "point" || /size|time|radi|scale|width|pattern/i.test(name)) return false;
  const reach = [Math.max(value[0], range?.[1] ?? 0), Math.max(value[1], rangeY?.[1] ?? 0)];
  return reach.every(
    (far, lane) => far > extent[lane] / 25 && value[lane] >= 0 && value[lane] <= extent[lane],
  );
}

/** The server gives a switch and a choice as numbers, and what is not finite as a string. */
export function readParameter(given) {
  const numbers = (lanes) => lanes?.map(Number) ?? null;
  const read = {
    number: Number,
    angle: Number,
    point: numbers,
    switch: (value) => value > 0.5,
    choice: (value) => given.choices[Math.round(value)] ?? given.choices[0],
  };
  return {
    step: 0,
    ...given,
    default: (read[given.type] ?? String)(given.default),
    range: numbers(given.range ?? given.rangeX),
    rangeY: numbers(given.rangeY),
  };
}

const short = (value) => (typeof value === "number" ? Number(value.toPrecision(5)) : value);

function outputText({ type, value }) {
  if (type === "angle") return `${short((value * 180) / Math.PI)}°`;
  return [value].flat().map(short).join(", ");
}

export class Panel {
  #values;
  #controls;

  /** The parameters that the controls were made for, and the outputs that are shown, as JSON. */
  #madeFor;
  #outputs;

  constructor(values) {
    this.#values = values;
    values.addEventListener("change", () => this.#refresh());
    byId("undo").onclick = () => values.undo();
    byId("redo").onclick = () => values.redo();
    byId("reset").onclick = () => values.replace([]);
    window.addEventListener("keydown", (event) => {
      const typing = event.target.matches?.(
        ".cm-content, textarea, input:not([type=range], [type=checkbox], [type=color], [type=file])",
      );
      const key = event.key?.toLowerCase();
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) values.redo();
      else values.undo();
    });
  }

  /** Makes the controls anew only if they must change, as someone may be using one. */
  show(extent) {
    const values = this.#values;
    const description = JSON.stringify(values.parameters);
    if (description !== this.#madeFor) {
      this.#madeFor = description;
      const ranged = values.parameters.map((p) =>
        isPosition(p, extent)
          ? { ...p, range: p.range ?? [0, extent[0]], rangeY: p.rangeY ?? [0, extent[1]] }
          : p,
      );
      this.#controls = new Controls(ranged, {
        get: (parameter) => values.get(parameter),
        set: guarded((...given) => this.#set(...given)),
      });
      byId("controls").replaceChildren(
        ranged.length
          ? this.#controls.element
          : make("p", { className: "note" }, "This shape has none."),
      );
    }
    this.#refresh();
  }

  async #set({ name, type }, value, done) {
    if (type === "image" && value) await post(`image/${encodeURIComponent(value.name)}`, value);
    this.#values.set([[name, type === "image" ? (value?.name ?? "") : value]], name);
    if (done) this.#values.endGesture();
  }

  #refresh() {
    const changed = Object.keys(this.#values.changes()).length > 0;
    this.#controls?.refresh();
    byId("undo").disabled = !this.#values.canUndo;
    byId("redo").disabled = !this.#values.canRedo;
    byId("write-defaults").disabled = !changed;
  }

  showOutputs(outputs) {
    const shown = outputs.slice(0, MOST_OUTPUTS);
    if (JSON.stringify(shown) === this.#outputs) return;
    this.#outputs = JSON.stringify(shown);
    const rows = shown.flatMap((output) => {
      const cell = make("dd", { className: output.type }, outputText(output));
      if (output.type === "colour") cell.style.setProperty("--colour", output.value);
      return [make("dt", {}, output.name), cell];
    });
    if (outputs.length > shown.length) {
      rows.push(make("dt", {}, `and ${outputs.length - shown.length} more`));
    }
    byId("outputs").replaceChildren(...rows);
    byId("outputs-heading").hidden = rows.length === 0;
  }
}
