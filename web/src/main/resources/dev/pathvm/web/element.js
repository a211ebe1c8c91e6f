// <pathvm-shape>. Its public members are described in docs/web.md. The bundle defines STYLE.
import { make, readColour } from "./controls.js";
import { Panel } from "./panel.js";
import { Picture, decodeImage, encodePng } from "./picture.js";
import { openStage } from "./runtime.js";
import { Timeline } from "./timeline.js";

/** Beside its controls, a small shape is enlarged until its longer side has so many CSS pixels. */
const COMFORTABLE = 600;

/** Looking for warnings walks the whole scene, so it is done only every so many milliseconds. */
const WARNING_PERIOD = 250;

/** After a longer gap between frames, as in a hidden tab, time goes on from where it was. */
const LONGEST_FRAME = 500;

class ShapeElement extends HTMLElement {
  static observedAttributes = ["src", "controls", "values"];

  parameters = [];
  outputs = [];

  #root = this.attachShadow({ mode: "open" });
  #sizing = new CSSStyleSheet();
  #fallback = make("slot");
  #view = make("div", { className: "view", part: "view" }, this.#fallback);
  #notice = make("p", { className: "notice", part: "notice", role: "status" });
  #layout = make("div", { className: "layout" }, this.#view, this.#notice);
  #resizes = new ResizeObserver(([{ contentRect }]) => this.#resized(contentRect));
  #sight = new IntersectionObserver((entries) => this.#sighted(entries.at(-1).isIntersecting));

  #ready;
  #loads = 0;
  #stage;
  #picture;
  #timeline;
  #panel;
  #images = new Map();
  #room = { width: 0, height: 0 };
  #extent = "";
  #inSight = false;
  #request = 0;
  #lastFrame;
  #warningTimer = 0;

  /** Why the last action, and the last frame, failed. */
  #refusal = "";
  #fault = "";

  constructor() {
    super();
    const style = new CSSStyleSheet();
    style.replaceSync(STYLE);
    this.#root.adoptedStyleSheets = [this.#sizing, style];
    this.#root.append(this.#layout);
    // The element's own events say which parameters have changed.
    this.#root.addEventListener("input", (event) => event.stopPropagation());
  }

  connectedCallback() {
    this.#resizes.observe(this.#view);
    this.#sight.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#sight.disconnect();
    this.#inSight = false;
  }

  attributeChangedCallback(name, old, value) {
    if (name === "src" && value !== null && value !== old) {
      this.#ready = this.#load(value);
      this.#ready.catch(() => {}); // It has been shown, and sent as an event.
    } else if (name === "controls" && this.#stage) {
      this.#showPanel();
    } else if (name === "values" && this.#stage) {
      this.#attempt(() => this.#setValues());
    }
  }

  get src() {
    return this.getAttribute("src") ?? "";
  }

  set src(address) {
    this.setAttribute("src", address);
  }

  get ready() {
    return this.#ready ?? Promise.reject(new Error("the element has no src"));
  }

  get paused() {
    return !this.#timeline?.playing;
  }

  get warnings() {
    return this.#loaded().warnings();
  }

  get(name) {
    return this.#images.get(name) ?? this.#loaded().get(name);
  }

  output(name) {
    return this.#loaded().output(name);
  }

  /** Returns a promise for an image, which must first be decoded. */
  set(name, value) {
    const stage = this.#loaded();
    stage.get(name); // This suggests the nearest name, if there is no such one.
    const { type } = this.parameters.find((p) => p.name === name) ?? { type: "point" };
    const need = (fits, what) => {
      if (!fits) throw new TypeError(`"${name}" needs ${what}, not ${JSON.stringify(value)}`);
    };
    const isNumber = (lane) => typeof lane === "number";
    if (type === "image") {
      return this.#setImage(name, value);
    } else if (type === "point") {
      need(Array.isArray(value) && value.length === 2 && value.every(isNumber), "[x, y]");
      stage.setPoint(name, ...value);
    } else if (type === "colour") {
      const colour = typeof value === "string" && readColour(value);
      need(colour, "a colour");
      stage.setColour(name, colour);
    } else if (type === "text" || (type === "choice" && !isNumber(value))) {
      need(typeof value === "string" || isNumber(value), "a string");
      stage.setText(name, String(value));
    } else {
      need(
        isNumber(value) || typeof value === "boolean",
        type === "switch" ? "a truth" : "a number",
      );
      stage.setNumber(name, Number(value));
    }
    if (name === "time") this.#timeline.playing = false;
    this.#schedule();
  }

  reset() {
    this.#loaded().reset();
    this.#images.clear();
    this.#schedule();
  }

  play(clip) {
    this.#loaded();
    this.#timeline.play(clip);
    this.#schedule();
  }

  pause() {
    if (this.#timeline) this.#timeline.playing = false;
    this.#schedule();
  }

  toImageData(scale = 1) {
    const whole = new ImageData(...this.#loaded().size(scale));
    const putImageData = (strip, x, y) => whole.data.set(strip.data, 4 * y * whole.width);
    this.#stage.print(scale, { putImageData });
    return whole;
  }

  async toPng(scale = 1) {
    return encodePng(this.#loaded(), scale);
  }

  #loaded() {
    if (!this.#stage) throw new Error("the shape has not loaded: wait for its `ready`");
    return this.#stage;
  }

  async #load(address) {
    const load = ++this.#loads;
    try {
      const stage = await openStage(address);
      if (load !== this.#loads) return this.#ready;
      this.#show(stage);
      await this.#attempt(() => this.#setValues());
      const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
      if (this.hasAttribute("autoplay") && !calm) this.play();
      this.dispatchEvent(new Event("load"));
      return this;
    } catch (error) {
      if (load !== this.#loads) return this.#ready;
      this.#stage = this.#timeline = undefined;
      this.#panel?.element.remove();
      this.#view.replaceChildren(this.#fallback);
      this.#layout.classList.remove("live");
      this.#notice.textContent = error.message;
      this.dispatchEvent(new ErrorEvent("error", { error, message: error.message }));
      throw error;
    }
  }

  #show(stage) {
    this.#stage = stage;
    this.#images.clear();
    this.parameters = stage.parameters();
    this.outputs = stage.outputs();
    this.#timeline = new Timeline(stage, this.parameters);
    this.#picture = new Picture(stage, (names, done) => this.#edited(names, done));
    this.#picture.canvas.ariaLabel = this.getAttribute("alt") ?? this.getAttribute("name");
    this.#picture.canvas.oncontextrestored = () => {
      this.#picture.forget();
      this.#schedule();
    };
    this.#view.replaceChildren(this.#picture.element);
    this.#layout.classList.add("live");
    this.#measure();
    this.#showPanel();
  }

  #showPanel() {
    this.#panel?.element.remove();
    this.#panel = undefined;
    if (this.hasAttribute("controls")) {
      const onEdit = (names, done) => this.#edited(names, done);
      this.#panel = new Panel(this, this.#timeline, (action) => this.#attempt(action), onEdit);
      this.#layout.append(this.#panel.element);
    }
    this.#schedule();
  }

  #setValues() {
    const values = JSON.parse(this.getAttribute("values") || "{}");
    for (const [name, value] of Object.entries(values)) this.set(name, value);
  }

  async #setImage(name, source) {
    const stage = this.#stage;
    this.#images.set(name, source);
    const isLatest = () => stage === this.#stage && this.#images.get(name) === source;
    let image = null;
    try {
      image = source && (await decodeImage(source));
    } finally {
      if (isLatest()) {
        if (!image) this.#images.delete(name);
        const pixels = image ? new Int32Array(image.data.buffer) : null;
        stage.setImage(name, pixels, image?.width ?? 0, image?.height ?? 0);
        this.#schedule();
      }
    }
  }

  async #attempt(action) {
    try {
      await action();
      this.#refusal = "";
    } catch (error) {
      this.#refusal = error.message;
    }
    this.#schedule();
  }

  #edited(names, done) {
    if (names.length === 1 && names[0] === "time") this.pause();
    this.#schedule();
    this.dispatchEvent(
      new CustomEvent(done ? "change" : "input", { bubbles: true, detail: names }),
    );
  }

  #resized(room) {
    this.#room = room;
    this.#schedule();
  }

  #sighted(inSight) {
    this.#inSight = inSight;
    this.#schedule();
  }

  #schedule() {
    this.#request ||= requestAnimationFrame((now) => this.#frame(now));
  }

  /** Gives the element the shape's own size, unless the page's styles give it another. */
  #measure() {
    const [width, height] = this.#stage.size(1);
    const extent = `:host { --shape-width: ${width}px; --shape-ratio: ${width} / ${height} }`;
    if (extent !== this.#extent) this.#sizing.replaceSync((this.#extent = extent));
    return Math.max(width, height);
  }

  #frame(now) {
    const seconds = Math.min(now - (this.#lastFrame ?? now), LONGEST_FRAME) / 1000;
    [this.#request, this.#lastFrame] = [0, undefined];
    if (!this.#stage) return;
    const moving = this.#inSight && this.#timeline.playing;
    try {
      if (moving) this.#timeline.advance(seconds);
      const side = this.#measure();
      this.#picture.paint(this.#room, this.#panel ? Math.max(1, COMFORTABLE / side) : Infinity);
      this.#fault = "";
    } catch (error) {
      this.#fault = error.message;
      this.#timeline.playing = false;
    }
    this.#panel?.refresh();
    this.#warningTimer ||= setTimeout(() => this.#warn(), WARNING_PERIOD);
    if (moving) {
      this.#lastFrame = now;
      this.#schedule();
    }
  }

  #warn() {
    this.#warningTimer = 0;
    if (!this.#stage) return;
    const lines = [this.#refusal, ...(this.#fault ? [this.#fault] : this.warnings)];
    const text = lines.filter(Boolean).join("\n");
    if (text !== this.#notice.textContent) this.#notice.textContent = text;
  }
}

if (!customElements.get("pathvm-shape")) customElements.define("pathvm-shape", ShapeElement);
