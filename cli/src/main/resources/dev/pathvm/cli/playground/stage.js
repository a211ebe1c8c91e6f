// The view of the picture: zoom, pan, clicks, and where marks belong.
import { byId, make, onArrows, onDrag } from "./page.js";

const MARGIN = 24;
const MOST_MARKERS = 40;
const MIDDLE_BUTTON = 4;

/** The server draws no longer side than this. */
const LONGEST_SIDE = 4096;

export class Stage {
  /** While the shape itself takes the pointer, only the middle button and Alt pan or pick. */
  isInteractive = false;

  #stage = byId("stage");
  #extent = [1, 1];
  #room = [1, 1];

  /** CSS pixels to a unit, and where the origin is. */
  #view = { zoom: 1, x: 0, y: 0 };
  #fitting = true;
  #onChange;

  /** @param onPick gets the point of a click, in the shape's units */
  constructor(onChange, onPick) {
    this.#onChange = onChange;
    const stage = this.#stage;
    new ResizeObserver(() => {
      this.#room = [stage.clientWidth, stage.clientHeight];
      onChange();
    }).observe(stage);
    const isOurs = (event) =>
      !this.isInteractive || event.altKey || event.buttons === MIDDLE_BUTTON;
    onDrag(stage, {
      moved: (dx, dy, event) => isOurs(event) && this.#move(1, 0, 0, dx, dy),
      ended: (event, clicked) =>
        clicked && event.button === 0 && isOurs(event) && onPick(this.units(event)),
    });
    onArrows(stage, (dx, dy) => this.#move(1, 0, 0, -20 * dx, -20 * dy));
    stage.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        this.#move(
          Math.exp(-event.deltaY / (event.deltaMode ? 20 : 400)),
          ...this.#local(event),
          0,
          0,
        );
      },
      { passive: false },
    );
    const actions = {
      "+": () => this.#zoom(1.25),
      "=": () => this.#zoom(1.25),
      "-": () => this.#zoom(0.8),
      0: () => this.fit(),
    };
    stage.addEventListener(
      "keydown",
      (event) => event.ctrlKey || event.metaKey || actions[event.key]?.(),
    );
    byId("zoom-in").onclick = actions["+"];
    byId("zoom-out").onclick = actions["-"];
    byId("fit").onclick = actions[0];
    byId("ground").onchange = (event) => (stage.dataset.ground = event.target.value);
    byId("marks").onchange = (event) => stage.classList.toggle("unmarked", !event.target.checked);
  }

  fit() {
    this.#fitting = true;
    this.#onChange();
  }

  /** CSS pixels to a unit. */
  get zoom() {
    return this.#view.zoom;
  }

  /** Where a pointer is, in the shape's units. */
  units(event) {
    const [x, y] = this.#local(event);
    return [(x - this.#view.x) / this.zoom, (y - this.#view.y) / this.zoom];
  }

  #local(event) {
    const box = this.#stage.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  #zoom(factor) {
    this.#move(factor, this.#room[0] / 2, this.#room[1] / 2, 0, 0);
  }

  #move(factor, aboutX, aboutY, dx, dy) {
    const { zoom, x, y } = this.#view;
    const change = Math.min(1e4, Math.max(1e-4, zoom * factor)) / zoom;
    this.#view = {
      zoom: zoom * change,
      x: aboutX + (x - aboutX) * change + dx,
      y: aboutY + (y - aboutY) * change + dy,
    };
    this.#fitting = false;
    this.#onChange();
  }

  /** The device pixels of the shape's canvas that can be seen, and how to draw into them. */
  area(extent) {
    const [width, height] = this.#room;
    if (this.#fitting) {
      const zoom = Math.max(
        1e-9,
        Math.min((width - 2 * MARGIN) / extent[0], (height - 2 * MARGIN) / extent[1]),
      );
      this.#view = {
        zoom,
        x: Math.round((width - zoom * extent[0]) / 2),
        y: Math.round((height - zoom * extent[1]) / 2),
      };
    }
    this.#extent = extent;
    const { zoom, x, y } = this.#view;
    const density = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(width, height));
    const snap = (value, most) => Math.round(density * Math.min(most, Math.max(0, value)));
    const [left, top] = [snap(x, width), snap(y, height)];
    return {
      width: Math.max(1, snap(x + zoom * extent[0], width) - left),
      height: Math.max(1, snap(y + zoom * extent[1], height) - top),
      scale: zoom * density,
      x: x * density - left,
      y: y * density - top,
      left,
      top,
      density,
      view: this.#view,
    };
  }

  /** Names the outputs that are points on the canvas. */
  showMarkers({ view }, outputs) {
    // Plain FMT has only points, but one whose y is zero is most likely a number.
    const isOnCanvas = ([x, y]) => x >= 0 && y > 0 && x <= this.#extent[0] && y <= this.#extent[1];
    const points = outputs.filter(({ type, value }) => type === "point" && isOnCanvas(value));
    byId("markers").replaceChildren(
      ...points
        .slice(0, MOST_MARKERS)
        .map(({ name, value }) => place(make("span", {}, name), view, value)),
    );
    byId("fit").textContent = `${Number((100 * view.zoom).toPrecision(3))}%`;
  }
}

/** Puts an element at a point in the shape's units. */
export function place(element, view, [x, y]) {
  element.hidden = !Number.isFinite(x + y);
  element.style.translate = `${view.x + x * view.zoom}px ${view.y + y * view.zoom}px`;
  return element;
}
