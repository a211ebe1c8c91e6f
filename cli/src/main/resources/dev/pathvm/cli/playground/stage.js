// The picture: zoom, pan, output marks and draggable points.
import { byId, make, onArrows, onDrag } from "./page.js";

const MARGIN = 24;
const MOST_MARKERS = 40;

/** The server draws no longer side than this. */
const LONGEST_SIDE = 4096;

/** Unpacks runs: a count above zero repeats the next pixel, and one below takes so many as they are. */
function unpack(runs, pixels) {
  for (let from = 0, to = 0; from < runs.length;) {
    const count = runs[from++];
    if (count > 0) {
      pixels.fill(runs[from++], to, (to += count));
    } else {
      for (const end = to - count; to < end;) pixels[to++] = runs[from++];
    }
  }
}

export class Stage {
  #stage = byId("stage");
  #canvas = byId("picture");
  #image = new ImageData(1, 1);
  #extent = [1, 1];
  #room = [1, 1];

  /** CSS pixels to a unit, and where the origin is. */
  #view = { zoom: 1, x: 0, y: 0 };
  #fitting = true;
  #handles = [];
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
    const stage = this.#stage;
    new ResizeObserver(() => {
      this.#room = [stage.clientWidth, stage.clientHeight];
      onChange();
    }).observe(stage);
    onDrag(stage, (dx, dy) => this.#move(1, 0, 0, dx, dy));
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
  request(extent) {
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

  show({ width, height, left, top, density, view }, runs, outputs) {
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      Object.assign(this.#canvas, { width, height });
    }
    unpack(runs, new Int32Array(this.#image.data.buffer));
    this.#canvas.getContext("2d").putImageData(this.#image, 0, 0);
    for (const [side, value] of Object.entries({ left, top, width, height }))
      this.#canvas.style[side] = `${value / density}px`;
    const place = (element, [x, y]) => {
      Object.assign(element.style, {
        left: `${view.x + x * view.zoom}px`,
        top: `${view.y + y * view.zoom}px`,
      });
      return element;
    };
    // An output whose y is zero is most likely a number.
    const points = outputs.filter(
      ([, [x, y]]) => x >= 0 && y > 0 && x <= this.#extent[0] && y <= this.#extent[1],
    );
    byId("markers").replaceChildren(
      ...points.slice(0, MOST_MARKERS).map(([name, at]) => place(make("span", {}, name), at)),
    );
    this.#handles.forEach(([button, read]) => place(button, read()));
    byId("fit").textContent = `${Number((100 * view.zoom).toPrecision(3))}%`;
  }

  /** Gives each of these point parameters a handle on the canvas. */
  offerHandles(parameters, controls) {
    this.#handles = parameters.map((parameter) => {
      const button = make("button", { title: parameter.name, ariaLabel: `Move ${parameter.name}` });
      const put = (point) =>
        controls.set(
          parameter,
          point.map((value, lane) => {
            const [min, max] = [parameter.rangeX, parameter.rangeY][lane] ?? [-Infinity, Infinity];
            return Math.min(max, Math.max(min, Number(value.toPrecision(5))));
          }),
        );
      onDrag(button, (dx, dy, event) => {
        const [x, y] = this.#local(event);
        put([(x - this.#view.x) / this.#view.zoom, (y - this.#view.y) / this.#view.zoom]);
      });
      onArrows(button, (...steps) =>
        put(controls.get(parameter).map((value, lane) => value + steps[lane])),
      );
      return [button, () => controls.get(parameter)];
    });
    byId("handles").replaceChildren(...this.#handles.map(([button]) => button));
  }
}
