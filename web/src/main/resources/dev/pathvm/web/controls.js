// The control that suits each type of parameter. It holds no values: its owner does.

/** Makes an element. Strings among the children become text, never markup. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const DEGREES = 180 / Math.PI;

/** Drops the digits that come only from a value's having been a float. */
function shorten(value) {
  return Number(value.toPrecision(6));
}

/** The span of a slider for a lane that declares none. Typing can go beyond it. */
function guessRange({ name, type }, value) {
  if (type === "angle") return value < 0 ? [-Math.PI, Math.PI] : [0, Math.max(2 * Math.PI, value)];
  if (name === "time") return [0, Math.max(10, 2 * value)];
  if (name === "size") return [1, Math.ceil(Math.max(512, 3 * value))];
  const reach = Math.abs(value) <= 1 ? 1 : Number((2 * Math.abs(value)).toPrecision(2));
  return [value > 0 ? 0 : -reach, reach];
}

/** Reads any CSS colour of sRGB, and hex without its "#", as #rrggbb or #rrggbbaa; else null. */
export function readColour(text) {
  const css = text.trim().replace(/^(?=[0-9a-f]+$)/i, "#");
  if (!CSS.supports("color", css) || /^currentcolor$/i.test(css)) return null;
  const context = make("canvas").getContext("2d");
  context.fillStyle = "#01020304";
  const before = context.fillStyle;
  context.fillStyle = css;
  const read = context.fillStyle;
  if (/^#[0-9a-f]{8}$/i.test(css)) return css.toLowerCase();
  if (read.startsWith("#")) return read;
  if (read === before || !read.startsWith("rgba(")) return null;
  const [red, green, blue, alpha] = read.match(/[\d.]+/g).map(Number);
  return "#" + [red, green, blue, alpha * 255].map(hex).join("");
}

function hex(channel) {
  return Math.round(channel).toString(16).padStart(2, "0");
}

export class Controls {
  element = make("div", { className: "controls" });
  #refreshers = [];
  #values;

  /**
   * @param parameters each with name, type, label, description, group, step, choices, default,
   *     range and rangeY
   * @param values has get(parameter), and set(parameter, value, done), where done ends a gesture
   */
  constructor(parameters, values) {
    this.#values = values;
    const groups = new Map([["", []]]);
    const sizeLast = [...parameters].sort((a, b) => (a.name === "size") - (b.name === "size"));
    for (const parameter of sizeLast) {
      const group = parameter.group || (parameter.name === "size" ? "Canvas" : "");
      if (!groups.has(group)) groups.set(group, []);
      groups.get(group).push(this.#field(parameter));
    }
    for (const [group, fields] of groups) {
      const section = make("details", { open: true }, make("summary", {}, group));
      for (const field of fields) (group ? section : this.element).append(field);
      if (group) this.element.append(section);
    }
    this.refresh();
  }

  /** Shows the present values, but leaves alone a box in which someone is typing. */
  refresh() {
    for (const refresh of this.#refreshers) refresh();
  }

  #field(parameter) {
    const label = parameter.label || parameter.name;
    const field = make("div", { className: `field ${parameter.type}` });
    field.dataset.name = parameter.name;
    field.append(make("span", { className: "label", dir: "auto" }, label));
    field.append(...this.#inputs(parameter, label));
    if (parameter.description) {
      field.append(make("p", { className: "description", dir: "auto" }, parameter.description));
      for (const input of field.querySelectorAll("input, select, textarea")) {
        input.setAttribute("aria-description", parameter.description);
      }
    }
    return field;
  }

  #inputs(parameter, label) {
    switch (parameter.type) {
      case "point":
        return [0, 1].flatMap((lane) => this.#lane(parameter, label, lane));
      case "colour":
        return this.#colour(parameter, label);
      case "switch":
        return this.#switch(parameter, label);
      case "choice":
        return this.#choice(parameter, label);
      case "text":
        return this.#text(parameter, label);
      case "image":
        return this.#image(parameter, label);
      default:
        return this.#lane(parameter, label, 0);
    }
  }

  /** Sends what `read` gives to the parameter; undefined flags the input as unreadable. */
  #send(parameter, input, read) {
    const send = (done) => {
      const value = read();
      input.ariaInvalid = String(value === undefined);
      if (value !== undefined) this.#values.set(parameter, value, done);
    };
    input.oninput = () => send(false);
    input.onchange = () => send(true);
  }

  /** Calls `show` with the parameter's value whenever that has changed. */
  #watch(parameter, show) {
    let shown = Symbol();
    this.#refreshers.push(() => {
      const value = this.#values.get(parameter);
      const key = Array.isArray(value) ? value.join() : value;
      if (!Object.is(key, shown)) show(value);
      shown = key;
    });
  }

  /** Keeps a box to the parameter's value, except from the first key until it is left. */
  #watchBox(parameter, box, format) {
    let typing = false;
    const show = (value) => {
      if (typing) return;
      box.value = format(value);
      box.ariaInvalid = "false";
    };
    box.addEventListener("input", () => (typing = true), { capture: true });
    box.onblur = () => {
      typing = false;
      show(this.#values.get(parameter));
    };
    this.#watch(parameter, show);
  }

  #lane(parameter, name, lane) {
    const isPoint = parameter.type === "point";
    const label = isPoint ? `${name} ${"xy"[lane]}` : name;
    const unit = parameter.type === "angle" ? DEGREES : 1;
    const of = (value) => (isPoint ? value[lane] : value);
    const declared = lane === 0 ? parameter.range : parameter.rangeY;
    const range = declared?.every(Number.isFinite)
      ? declared
      : guessRange(parameter, of(parameter.default) || 0);
    const [min, max] = range.map((end) => shorten(end * unit));
    const step = shorten(parameter.step * unit);
    // Without a step, a slider gives round numbers a few hundredths of its span apart, or closer.
    const fine = 10 ** (Math.floor(Math.log10(max - min)) - 2);
    const round = (n) =>
      step || n === min || n === max
        ? n
        : Math.min(max, Math.max(min, shorten(Math.round(n / fine) * fine)));
    const whole = (n) =>
      isPoint ? this.#values.get(parameter).map((old, i) => (i === lane ? n : old)) : n / unit;

    const slider = make("input", {
      type: "range",
      min,
      max,
      step: step || "any",
      ariaLabel: label,
    });
    const box = make("input", { type: "number", step: step || "any", ariaLabel: `${label} value` });
    if (step) box.setAttribute("value", min);
    this.#send(parameter, slider, () => whole(round(slider.valueAsNumber)));
    this.#send(parameter, box, () =>
      Number.isFinite(box.valueAsNumber) ? whole(box.valueAsNumber) : undefined,
    );
    this.#watch(parameter, (value) => (slider.value = shorten(of(value) * unit)));
    this.#watchBox(parameter, box, (value) => shorten(of(value) * unit));
    const row = make("div", { className: "row" }, slider, box);
    if (isPoint) row.prepend(make("span", { className: "unit" }, "xy"[lane]));
    if (unit === DEGREES) row.append(make("span", { className: "unit degrees" }, "°"));
    return [row];
  }

  #colour(parameter, label) {
    const picker = make("input", { type: "color", ariaLabel: label });
    const alpha = make("input", { type: "range", max: 255, ariaLabel: `${label} opacity` });
    const box = make("input", { type: "text", spellcheck: false, ariaLabel: `${label} value` });
    alpha.title = "Opacity";
    const picked = () => picker.value + (alpha.valueAsNumber < 255 ? hex(alpha.valueAsNumber) : "");
    this.#send(parameter, picker, picked);
    this.#send(parameter, alpha, picked);
    this.#send(parameter, box, () => readColour(box.value) ?? undefined);
    this.#watch(parameter, (value) => {
      picker.value = value.slice(0, 7);
      alpha.value = parseInt(value.slice(7) || "ff", 16);
      alpha.style.setProperty("--colour", picker.value);
    });
    this.#watchBox(parameter, box, String);
    return [make("div", { className: "row" }, picker, alpha, box)];
  }

  #switch(parameter, label) {
    const toggle = make("input", { type: "checkbox", role: "switch", ariaLabel: label });
    toggle.onchange = () => this.#values.set(parameter, toggle.checked, true);
    this.#watch(parameter, (value) => (toggle.checked = value));
    return [toggle];
  }

  #choice(parameter, label) {
    const menu = make("select", { ariaLabel: label });
    for (const choice of parameter.choices) menu.append(new Option(choice, choice));
    menu.onchange = () => this.#values.set(parameter, menu.value, true);
    this.#watch(parameter, (value) => (menu.value = value));
    return [menu];
  }

  #text(parameter, label) {
    const rows = Math.min(6, parameter.default.split("\n").length);
    const box = make("textarea", { rows, dir: "auto", ariaLabel: label });
    this.#send(parameter, box, () => box.value);
    this.#watchBox(parameter, box, String);
    return [box];
  }

  #image(parameter, label) {
    const file = make("input", { type: "file", accept: "image/*", ariaLabel: label });
    const clear = make("button", { type: "button", ariaLabel: `Clear ${label}` }, "Clear");
    file.onchange = () => this.#values.set(parameter, file.files[0] ?? null, true);
    clear.onclick = () => this.#values.set(parameter, null, true);
    this.#watch(parameter, (value) => {
      clear.hidden = !value;
      if (!value) file.value = "";
    });
    return [make("div", { className: "row" }, file, clear)];
  }
}
