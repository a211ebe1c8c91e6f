// A shape's canvas, with a pixel for each of the screen's, and the handles that lie over it.
import { make } from "./controls.js";

/** A larger canvas is drawn with fewer pixels than the screen has. */
const MOST_PIXELS = 1 << 23;
const LONGEST_SIDE = 8192;

/** After three repaints slower than this, in milliseconds, a dense screen gets drafts. */
const FRAME_BUDGET = 16;
const SLOW_FRAMES = 3;

/** How far an arrow key moves a handle, in CSS pixels. */
const NUDGE = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Picture {
  canvas = make("canvas", { role: "img", part: "canvas" });
  #frame = make("div", { className: "frame" }, this.canvas);
  element = make("div", { className: "room" }, this.#frame);
  #context = this.canvas.getContext("2d");
  #stage;
  #handles;

  /** Pixels of the canvas, and CSS pixels, to one of the shape's units. */
  #scale = 0;
  #zoom = 1;
  #fitted = "";
  #slowFrames = 0;

  /** @param onDrag is given the names of the parameters that may have changed, and whether for good */
  constructor(stage, onDrag) {
    this.#stage = stage;
    this.#handles = stage.handles().map((handle, index) => this.#handle(handle, index, onDrag));
    this.#frame.append(...this.#handles);
  }

  /** Repaints what has changed, as large as fits into a room of this many CSS pixels. */
  paint(room, greatestZoom) {
    const [width, height] = this.#stage.size(1);
    const zoom = Math.min(room.width / width, room.height / height, greatestZoom);
    if (!(zoom > 0)) return;
    const scale = Math.min(
      zoom * (this.isDraft ? 1 : devicePixelRatio),
      Math.sqrt(MOST_PIXELS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    const pixels = this.#stage.size(scale);
    const fitted = [zoom, scale, pixels].join();
    if (fitted !== this.#fitted) {
      this.#stage.resize(scale);
      [this.#fitted, this.#scale, this.#zoom] = [fitted, scale, zoom];
      [this.canvas.width, this.canvas.height] = pixels;
      this.#frame.style.width = `${(pixels[0] * zoom) / scale}px`;
      this.#frame.style.height = `${(pixels[1] * zoom) / scale}px`;
    }
    this.#handles.forEach((button, index) => {
      const [x, y] = this.#stage.handleAt(index);
      button.hidden = !Number.isFinite(x + y);
      button.style.translate = `${x * zoom}px ${y * zoom}px`;
    });
    const began = performance.now();
    this.#stage.paint(this.#context);
    if (!this.isDraft) {
      const slow = devicePixelRatio > 1 && performance.now() - began > FRAME_BUDGET;
      this.#slowFrames = slow ? this.#slowFrames + 1 : 0;
    }
  }

  /** Whether it has only a pixel for each CSS pixel, to keep up with what is moving. */
  get isDraft() {
    return this.#slowFrames >= SLOW_FRAMES;
  }

  /** Ends drafts. */
  sharpen() {
    this.#slowFrames = 0;
  }

  /** Paints all again next time, as when the browser has dropped the canvas's pixels. */
  forget() {
    this.#fitted = "";
  }

  /** Tells where the pointer is, or null once it has gone, and whether it is down. */
  watchPointer(onPoint) {
    const canvas = this.canvas;
    const point = (event) => {
      if (event.isPrimary) onPoint(this.#locate(event), (event.buttons & 1) === 1);
    };
    canvas.onpointermove = canvas.onpointerup = point;
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      point(event);
    };
    canvas.onpointerleave = canvas.onpointercancel = () => onPoint(null, false);
  }

  /** Where a pointer's event is, in the shape's units. */
  #locate({ clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect();
    return [
      ((clientX - box.left) * this.canvas.width) / box.width / this.#scale,
      ((clientY - box.top) * this.canvas.height) / box.height / this.#scale,
    ];
  }

  #handle({ name, parameters }, index, onDrag) {
    const button = make("button", {
      className: "handle",
      part: "handle",
      ariaLabel: `Drag ${name}`,
    });
    button.title = `${name}: moves ${parameters.join(", ")}`;
    const drag = ([x, y], done) => {
      this.#stage.drag(index, x, y);
      onDrag(parameters, done);
    };
    button.onpointerdown = (event) => {
      if (event.button === 0) button.setPointerCapture(event.pointerId);
    };
    button.onpointermove = (event) => {
      if (button.hasPointerCapture(event.pointerId)) drag(this.#locate(event), false);
    };
    button.onlostpointercapture = () => onDrag(parameters, true);
    button.onkeydown = (event) => {
      const way = ARROWS[event.key];
      if (!way) return;
      event.preventDefault();
      const from = this.#stage.handleAt(index);
      // A parameter with steps stays put until the target is nearer to its next step.
      for (let reach = NUDGE; reach <= 64 * NUDGE; reach *= 2) {
        this.#stage.drag(index, ...from.map((at, lane) => at + (way[lane] * reach) / this.#zoom));
        if (this.#stage.handleAt(index).join() !== from.join()) break;
      }
      onDrag(parameters, true);
    };
    return button;
  }
}

/** The whole picture at a scale, as the content of a PNG file. */
export function encodePng(stage, scale) {
  const canvas = make("canvas");
  [canvas.width, canvas.height] = stage.size(scale);
  stage.print(scale, {
    putImageData: (...strip) => canvas.getContext("2d").putImageData(...strip),
  });
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the picture is too large for this browser")),
    ),
  );
}
