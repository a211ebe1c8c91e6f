// The points that can be dragged: those that a shape declares, and its parameters that are places.
import { byId, make, onArrows, onDrag } from "./page.js";
import { isPosition } from "./panel.js";
import { place } from "./stage.js";

/** Values are rounded as far as keeps a handle within so many pixels of where it would be. */
const SLACK = 0.2;

/** Holds a lane to its range and step, and drops the digits that a pointer cannot mean. */
function tidy(value, range, step) {
  const [min, max] = range ?? [-Infinity, Infinity];
  const from = Number.isFinite(min) ? min : 0;
  const stepped = step ? from + step * Math.round((value - from) / step) : value;
  return Math.min(max, Math.max(min, Number(stepped.toPrecision(5))));
}

export class Handles {
  #stage;
  #values;
  #redraw;

  /** Each has a button, and gives its place in a frame. */
  #handles = [];
  #madeFor;

  /** The newest target that the solver has yet to hear of. */
  #pending;
  #gestures = 0;

  constructor(stage, values, redraw) {
    this.#stage = stage;
    this.#values = values;
    this.#redraw = redraw;
  }

  offer({ handles, extent }) {
    const moved = new Set(handles.flatMap((handle) => handle.moves));
    const places = this.#values.parameters.filter(
      (p) => isPosition(p, extent) && !moved.has(p.name),
    );
    const description = JSON.stringify([handles, places]);
    if (description === this.#madeFor) return;
    this.#madeFor = description;
    this.#pending = undefined;
    this.#handles = [
      ...handles.map(({ name, moves }, index) =>
        this.#handle(name, `${name}: moves ${moves.join(", ")}`, {
          locate: (frame) => frame.handles[index].map(Number),
          move: ([x, y], gesture) => {
            this.#pending = { handle: index, x, y, slack: SLACK / this.#stage.zoom, gesture };
            this.#redraw();
          },
        }),
      ),
      ...places.map((p) =>
        this.#handle(p.name, p.label, {
          locate: () => this.#values.get(p),
          move: ([x, y], gesture) =>
            this.#values.set(
              [[p.name, [tidy(x, p.range, p.step), tidy(y, p.rangeY, p.step)]]],
              gesture,
            ),
        }),
      ),
    ];
    byId("handles").replaceChildren(...this.#handles.map(({ button }) => button));
  }

  #handle(name, title, { locate, move }) {
    const button = make("button", { title, ariaLabel: `Move ${name}`, hidden: true });
    const handle = { button, locate, at: [0, 0] };

    // A drag's last answer comes after its end, so gestures are told apart by number.
    onDrag(button, {
      reach: 0,
      moved: (dx, dy, event) => move(this.#stage.units(event), this.#gestures),
      ended: () => this.#gestures++,
    });
    onArrows(button, (dx, dy) => {
      handle.at = [handle.at[0] + dx, handle.at[1] + dy];
      move(handle.at, this.#gestures++);
    });
    return handle;
  }

  /** Gives the drag that the next frame should solve, if there is one. */
  take() {
    const drag = this.#pending;
    this.#pending = undefined;
    return drag;
  }

  show({ view }, frame) {
    for (const handle of this.#handles) {
      handle.at = handle.locate(frame);
      place(handle.button, view, handle.at);
    }
  }
}
