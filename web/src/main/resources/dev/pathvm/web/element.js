// <pathvm-shape>. Its public members are described in docs/web.md. The bundle defines this:
/* global STYLE */
import { make } from "./controls.js";
import { Motion } from "./motion.js";
import { Panel } from "./panel.js";
import { Picture, encodePng } from "./picture.js";
import { openStage } from "./runtime.js";
import { Values } from "./values.js";

/** Beside its controls, a small shape is enlarged until its longer side has so many CSS pixels. */
const COMFORTABLE = 600;

/** Looking for warnings walks the whole scene, so it is done only every so many milliseconds. */
const WARNING_PERIOD = 250;

/** A draft is drawn sharp once nothing has changed for so many milliseconds. */
const REST = 200;

/** After a longer gap between frames, as in a hidden tab, time goes on from where it was. */
const LONGEST_FRAME = 500;

class ShapeElement extends HTMLElement {
  static observedAttributes = ["src", "controls", "values"];

  parameters = [];
  outputs = [];
  clips = [];
  states = [];
  events = [];

  #root = this.attachShadow({ mode: "open" });
  #sizing = new CSSStyleSheet();
  #fallback = make("slot");
  #view = make("div", { className: "view", part: "view" }, this.#fallback);
  #notice = make("p", { className: "notice", part: "notice", role: "status" });
  #layout = make("div", { className: "layout" }, this.#view, this.#notice);
  #resizes = new ResizeObserver(([{ contentRect }]) => this.#resized(contentRect));
  #sight = new IntersectionObserver((entries) => this.#sighted(entries.at(-1).isIntersecting));

  #density;
  #ready;
  #loads = 0;
  #stage;
  #picture;
  #motion;
  #panel;
  #values;
  #room = { width: 0, height: 0 };
  #extent = "";
  #inSight = false;
  #request = 0;
  #lastFrame;
  #warningTimer = 0;
  #restTimer = 0;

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
    this.#watchDensity();
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#sight.disconnect();
    this.#inSight = false;
    this.#density.onchange = null;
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
    return !this.#motion?.isPlaying;
  }

  get warnings() {
    return this.#loaded().warnings();
  }

  get(name) {
    this.#loaded();
    return this.#values.get(name);
  }

  output(name) {
    return this.#loaded().output(name);
  }

  set(name, value) {
    const decoding = this.#change(() => this.#values.set(name, value));
    if (name === "time") this.pause();
    return decoding?.finally(() => this.#schedule());
  }

  reset() {
    this.#change(() => this.#values.reset());
    this.#motion.restart();
  }

  play(clip) {
    this.#change(() => (clip ? this.#motion.play(clip, false) : this.#motion.run()));
  }

  loop(clip) {
    this.#change(() => (clip ? this.#motion.play(clip, true) : this.#motion.run()));
  }

  pause() {
    this.#change(() => this.#motion.pause());
  }

  go(state) {
    this.#change(() => this.#motion.player.go(state));
  }

  fire(event) {
    return this.#change(() => this.#motion.player.fire(event));
  }

  isIn(state) {
    this.#loaded();
    return this.#motion.player.isIn(state);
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

  /** Does something to the shape, and asks for a frame. */
  #change(action) {
    this.#loaded();
    this.#schedule();
    return action();
  }

  async #load(address) {
    const load = ++this.#loads;
    try {
      const stage = await openStage(address);
      if (load !== this.#loads) return this.#ready;
      this.#show(stage);
      if (matchMedia("(prefers-reduced-motion: reduce)").matches) this.pause();
      else if (this.hasAttribute("autoplay") && !this.#motion.player.drivesTime()) this.play();
      await this.#attempt(() => this.#setValues());
      this.dispatchEvent(new Event("load"));
      return this;
    } catch (error) {
      if (load !== this.#loads) return this.#ready;
      this.#stage = this.#motion = undefined;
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
    this.parameters = stage.parameters();
    this.outputs = stage.outputs();
    this.#values = new Values(stage, this.parameters);
    this.#motion = new Motion(stage, this.parameters, (type, name) => this.#heard(type, name));
    const { player } = this.#motion;
    [this.clips, this.states, this.events] = [player.clips(), player.states(), player.events()];
    this.#picture = new Picture(stage, (names, done) => this.#edited(names, done));
    this.#picture.watchPointer((place, down) => {
      if (place) this.#motion.player.pointer(...place, down);
      else this.#motion.player.pointerLeft();
      if (this.states.length > 0) this.#schedule();
    });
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
      this.#panel = new Panel(this, this.#motion, (action) => this.#attempt(action), onEdit);
      this.#layout.append(this.#panel.element);
    }
    this.#schedule();
  }

  #setValues() {
    const values = Object.entries(JSON.parse(this.getAttribute("values") || "{}"));
    return Promise.all(values.map(([name, value]) => this.set(name, value)));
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

  #heard(type, name) {
    if (type === "parthover" && this.states.length > 0) {
      this.#picture.canvas.style.cursor = name ? "pointer" : "";
    }
    this.dispatchEvent(new CustomEvent(type, { detail: name }));
  }

  #resized(room) {
    this.#room = room;
    this.#schedule();
  }

  /** Zooming, or a move to another screen, changes the pixels but not the element's size. */
  #watchDensity() {
    this.#density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    this.#density.onchange = ({ target }) => {
      target.onchange = null;
      this.#watchDensity();
      this.#schedule();
    };
  }

  #sighted(inSight) {
    this.#inSight = inSight;
    this.#schedule();
  }

  #schedule() {
    if (!this.#request) this.#request = requestAnimationFrame((now) => this.#frame(now));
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
    try {
      if (this.#inSight) this.#motion.advance(seconds);
      const side = this.#measure();
      this.#picture.paint(this.#room, this.#panel ? Math.max(1, COMFORTABLE / side) : Infinity);
      this.#fault = "";
    } catch (error) {
      this.#fault = error.message;
      this.#motion.pause();
      this.#picture.forget();
    }
    this.#panel?.refresh();
    if (!this.#warningTimer) this.#warningTimer = setTimeout(() => this.#warn(), WARNING_PERIOD);
    clearTimeout(this.#restTimer);
    if (this.#picture.isDraft) this.#restTimer = setTimeout(() => this.#sharpen(), REST);
    if (this.#inSight && this.#motion.needsFrames) {
      this.#lastFrame = now;
      this.#schedule();
    }
  }

  #sharpen() {
    this.#picture.sharpen();
    this.#schedule();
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
