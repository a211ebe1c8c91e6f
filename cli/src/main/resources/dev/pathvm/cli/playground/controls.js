// The sliders, boxes and pickers, and the values that they hold.
import { byId, make } from "./page.js";

/** A range for a lane that declares none. Typing can go beyond it. */
function guessRange(parameter, lane, extent) {
  const value = Number([parameter.default].flat()[lane]) || 0;
  if (parameter.name === "time") return [0, Math.max(10, 2 * value)];
  if (parameter.name === "size") return [1, Math.max(512, 3 * value)];
  if (isPosition(parameter, extent)) return [0, extent[lane]];
  const reach = Math.abs(value) <= 1 ? 1 : Number((2 * Math.abs(value)).toPrecision(2));
  return [value > 0 ? 0 : -reach, reach];
}

/** Whether a point looks like a place on the canvas, and not like a share, an angle or a size. */
export function isPosition({ name, kind, default: value, rangeX, rangeY }, extent) {
  if (kind !== "point" || /size|time|radi|scale|width|pattern/i.test(name)) return false;
  const reach = [Math.max(value[0], rangeX?.[1] ?? 0), Math.max(value[1], rangeY?.[1] ?? 0)];
  return reach.every(
    (far, lane) => far > extent[lane] / 25 && value[lane] >= 0 && value[lane] <= extent[lane],
  );
}

/** Rounds to about a thousandth of the range, but leaves its ends exact. */
function tidy(value, [min, max]) {
  const digits = 2 - Math.floor(Math.log10(max - min));
  const rounded = Number(value.toFixed(Math.min(100, Math.max(0, digits))));
  return Math.min(max, Math.max(min, value <= min || value >= max ? value : rounded));
}

export class Controls {
  /** What the user has changed, by name. It outlives a new version of the shape. */
  #changed = new Map();
  #parameters = [];
  #refreshers = [];
  #playing = false;
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
  }

  get(parameter) {
    const value = this.#changed.get(parameter.name);
    const fits = typeof value === "string" ? "colour" : Array.isArray(value) ? "point" : "number";
    return value !== undefined && fits === parameter.kind ? value : parameter.default;
  }

  set(parameter, value) {
    this.#changed.set(parameter.name, value);
    this.#refresh();
  }

  /** The values that differ from the defaults, as [name, value] pairs. */
  changes() {
    return this.#parameters
      .filter((p) => String(this.get(p)) !== String(p.default))
      .map((p) => [p.name, this.get(p)]);
  }

  /** Returns the names of the values that fit no parameter. */
  replace(pairs) {
    this.#changed = new Map(pairs);
    this.#playing = false;
    this.#refresh();
    return pairs
      .filter(
        ([name, value]) => !this.#parameters.some((p) => p.name === name && this.get(p) === value),
      )
      .map(([name]) => name);
  }

  #refresh() {
    this.#refreshers.forEach((refresh) => refresh());
    this.#onChange();
  }

  show(parameters, extent) {
    if (
      JSON.stringify(parameters) === JSON.stringify(this.#parameters) &&
      byId("controls").hasChildNodes()
    )
      return;
    this.#parameters = parameters;
    this.#refreshers = [];
    this.#playing = false;
    const ordered = [...parameters].sort((a, b) => (a.name === "size") - (b.name === "size"));
    const groups = ordered.map((p) =>
      make("fieldset", {}, make("legend", {}, p.name), ...this.#rows(p, extent)),
    );
    byId("controls").replaceChildren(
      ...(groups.length ? groups : [make("p", { className: "note" }, "This shape has none.")]),
    );
    this.#refreshers.forEach((refresh) => refresh());
  }

  #rows(parameter, extent) {
    if (parameter.kind === "colour") return [this.#colourRow(parameter)];
    const ranges =
      parameter.kind === "number" ? [parameter.range] : [parameter.rangeX, parameter.rangeY];
    return ranges.map((declared, lane) => {
      const finite = declared?.every(Number.isFinite);
      return this.#laneRow(
        parameter,
        lane,
        finite ? declared : guessRange(parameter, lane, extent),
      );
    });
  }

  #laneRow(parameter, lane, range) {
    const isPoint = parameter.kind === "point";
    const label = isPoint ? `${parameter.name} ${"xy"[lane]}` : parameter.name;
    const read = () => [this.get(parameter)].flat()[lane];
    const write = (value) =>
      this.set(
        parameter,
        isPoint ? this.get(parameter).map((old, i) => (i === lane ? value : old)) : value,
      );
    const slider = make("input", {
      type: "range",
      min: range[0],
      max: range[1],
      step: "any",
      ariaLabel: label,
    });
    const box = make("input", { type: "number", step: "any", ariaLabel: `${label} value` });
    slider.oninput = () => write(tidy(slider.valueAsNumber, range));
    box.oninput = () => Number.isFinite(box.valueAsNumber) && write(box.valueAsNumber);
    box.onblur = () => (box.value = read());
    this.#refreshers.push(() => {
      slider.value = read();
      if (document.activeElement !== box) box.value = read();
    });
    const row = make("div", { className: "row" }, slider, box);
    if (parameter.name === "time" && lane === 0) {
      slider.addEventListener("input", () => (this.#playing = false), { capture: true });
      row.prepend(this.#playButton(read, write, range));
    } else if (isPoint) {
      row.prepend(make("span", { className: "note" }, "xy"[lane]));
    }
    return row;
  }

  #playButton(read, write, [min, max]) {
    const button = make("button", { id: "play" });
    let run = 0;
    button.onclick = () => {
      this.#playing = !this.#playing;
      const [mine, began, from] = [++run, performance.now(), Number(read()) - min || 0];
      const tick = () => {
        if (!this.#playing || mine !== run || !button.isConnected) return;
        write(
          Number((min + ((from + (performance.now() - began) / 1000) % (max - min))).toFixed(3)),
        );
        requestAnimationFrame(tick);
      };
      tick();
      this.#refresh();
    };
    this.#refreshers.push(() => {
      const text = this.#playing ? "Pause" : "Play";
      if (button.textContent !== text) button.textContent = text;
    });
    return button;
  }

  #colourRow(parameter) {
    const picker = make("input", { type: "color", ariaLabel: parameter.name });
    const alpha = make("input", {
      type: "range",
      min: 0,
      max: 255,
      ariaLabel: `${parameter.name} alpha`,
      title: "Alpha",
    });
    const box = make("input", {
      type: "text",
      spellcheck: false,
      ariaLabel: `${parameter.name} value`,
    });
    picker.oninput = alpha.oninput = () =>
      this.set(
        parameter,
        picker.value +
          (alpha.valueAsNumber < 255 ? alpha.valueAsNumber.toString(16).padStart(2, "0") : ""),
      );
    box.oninput = () =>
      /^#([0-9a-f]{2}){3,4}$/i.test(box.value) && this.set(parameter, box.value.toLowerCase());
    box.onblur = () => (box.value = this.get(parameter));
    this.#refreshers.push(() => {
      const value = this.get(parameter);
      picker.value = value.slice(0, 7);
      alpha.value = parseInt(value.slice(7) || "ff", 16);
      if (document.activeElement !== box) box.value = value;
    });
    return make("div", { className: "row" }, picker, alpha, box);
  }
}
