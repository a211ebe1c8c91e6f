// What the `controls` attribute adds: a control for each parameter, the outputs, and the buttons.
import { Controls, make } from "./controls.js";

const BACKDROPS = ["checks", "white", "black"];

function format(value, type) {
  if (Array.isArray(value)) return value.map((lane) => format(lane)).join(", ");
  if (type === "angle") return `${format((value * 180) / Math.PI)}°`;
  return String(typeof value === "number" ? Number(value.toPrecision(5)) : value);
}

function save(blob, name) {
  const link = make("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Panel {
  element = make("div", { className: "panel", part: "panel" });
  #refreshers = [];

  /**
   * @param shape the element, of which this uses only what any script can
   * @param attempt runs an action, and shows its error if it has one
   * @param onEdit is told of each parameter that a control has set
   */
  constructor(shape, motion, attempt, onEdit) {
    const controls = new Controls(shape.parameters, {
      get: ({ name }) => shape.get(name),
      set: ({ name }, value, done) =>
        attempt(async () => {
          await shape.set(name, value);
          onEdit([name], done);
        }),
    });
    this.#refreshers.push(() => controls.refresh());
    const reset = make("button", { className: "reset" }, "Reset");
    reset.onclick = () => {
      shape.reset();
      onEdit(
        shape.parameters.map(({ name }) => name),
        true,
      );
    };
    const player = motion.hasTime ? this.#player(shape, motion) : [];
    this.element.append(
      make("div", { className: "bar" }, ...player, reset),
      make(
        "div",
        { className: "list" },
        controls.element,
        ...this.#states(shape),
        ...this.#outputs(shape),
      ),
      make("div", { className: "bar" }, this.#backdrop(shape), ...this.#saver(shape, attempt)),
    );
  }

  refresh() {
    for (const refresh of this.#refreshers) refresh();
  }

  #player(shape, motion) {
    const button = make("button", { className: "play primary" });
    const clips = make("select", { ariaLabel: "Clip", hidden: shape.clips.length === 0 });
    clips.append(new Option("All", ""));
    for (const name of shape.clips) clips.append(new Option(name, name));
    button.onclick = () => (shape.paused ? shape.loop(clips.value) : shape.pause());
    clips.onchange = () => shape.loop(clips.value);
    this.#refreshers.push(() => {
      const [text, clip] = [shape.paused ? "Play" : "Pause", motion.clip];
      if (button.textContent !== text) button.textContent = text;
      if (clips.value !== clip) clips.value = clip;
    });
    return [button, clips];
  }

  #backdrop(shape) {
    const button = make("button", { className: "backdrop" }, "Backdrop");
    button.title = "Show the picture on checks, white or black";
    button.onclick = () => {
      const present = Math.max(0, BACKDROPS.indexOf(shape.getAttribute("backdrop")));
      shape.setAttribute("backdrop", BACKDROPS[(present + 1) % BACKDROPS.length]);
    };
    return button;
  }

  #states(shape) {
    const states = shape.states.map((name) => {
      const button = make("button", { onclick: () => shape.go(name) }, name);
      this.#refreshers.push(() => (button.ariaPressed = String(shape.isIn(name))));
      return button;
    });
    const events = shape.events.map((name) =>
      make("button", { onclick: () => shape.fire(name) }, name),
    );
    return Object.entries({ States: states, Events: events })
      .filter(([, buttons]) => buttons.length > 0)
      .map(([heading, buttons]) => {
        const row = make("div", { className: "chips" }, ...buttons);
        const section = make("details", { open: true }, make("summary", {}, heading), row);
        return make("div", { className: "controls" }, section);
      });
  }

  #outputs(shape) {
    if (shape.outputs.length === 0) return [];
    const list = make("dl");
    const summary = make("summary", {}, "Outputs");
    const section = make("details", { open: shape.outputs.length <= 12 }, summary, list);
    const cells = shape.outputs.map(({ name }) => {
      list.append(make("dt", { dir: "auto" }, name), make("dd"));
      return list.lastChild;
    });
    section.ontoggle = () => {
      if (!section.open) return;
      shape.outputs.forEach(({ name, type }, i) => {
        const text = format(shape.output(name), type);
        if (cells[i].textContent !== text) cells[i].textContent = text;
      });
    };
    this.#refreshers.push(section.ontoggle);
    return [make("div", { className: "controls outputs" }, section)];
  }

  #saver(shape, attempt) {
    const scale = make("select", { ariaLabel: "Scale of the PNG" });
    scale.append(...[1, 2, 4, 8].map((n) => new Option(`${n}×`, n, false, n === 2)));
    const button = make("button", { className: "save" }, "Save PNG");
    const name = () => `${shape.getAttribute("name") || "shape"}.png`;
    button.onclick = () => attempt(async () => save(await shape.toPng(+scale.value), name()));
    return [button, scale];
  }
}
