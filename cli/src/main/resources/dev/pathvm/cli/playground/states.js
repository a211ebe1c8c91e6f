// A shape's states. The server's player runs them; this gives it the pointer and the time.
import { byId, make } from "./page.js";

/** After a longer gap, as in a hidden tab, motion goes on from where it was. */
const LONGEST_STEP_SECONDS = 0.25;

export class States {
  #stage;
  #redraw;
  #any = false;
  #inputs = [];
  #restart = false;

  /** When the last frame was asked for, and whether anything has moved since. */
  #last = 0;
  #moving = false;

  constructor(stage, values, redraw) {
    this.#stage = stage;
    this.#redraw = redraw;
    const element = byId("stage");
    for (const type of ["pointermove", "pointerdown", "pointerup"]) {
      element.addEventListener(type, (event) => {
        if (event.altKey || !event.isPrimary || event.target.closest("#handles")) return;
        const [x, y] = stage.units(event);
        this.#tell({ x, y, down: (event.buttons & 1) === 1, passing: type === "pointermove" });
      });
    }
    element.addEventListener("pointerleave", () => this.#tell({ left: true }));
    byId("playing").onchange = () => {
      this.#begin();
      values.stopPlaying();
    };
    byId("reset").addEventListener("click", () => this.#begin());
  }

  get #isOn() {
    return this.#any && byId("playing").checked;
  }

  offer({ states, events }) {
    const button = (className, name, input) =>
      make("button", { className, value: name, onclick: () => this.#tell(input) }, name);
    this.#any = states.length > 0;
    byId("machine").hidden = !this.#any;
    byId("states").replaceChildren(
      ...states.map((name) => button("state", name, { go: name })),
      ...events.map((name) => button("event", name, { fire: name })),
    );
    this.#begin();
  }

  #begin() {
    [this.#inputs, this.#restart, this.#moving] = [[], true, false];
    this.#stage.isInteractive = this.#isOn;
    byId("stage").classList.toggle("interactive", this.#isOn);
    for (const button of byId("states").children) button.disabled = !this.#isOn;
  }

  /** Of several movements only the last matters, but no press or release may be lost. */
  #tell(input) {
    if (!this.#isOn) return;
    if (input.passing && this.#inputs.at(-1)?.passing) this.#inputs.pop();
    this.#inputs.push(input);
    this.#redraw();
  }

  /** Gives what the next frame should play, if states are on. */
  take() {
    if (!this.#isOn) return undefined;
    const now = performance.now();
    const seconds = this.#moving ? Math.min(LONGEST_STEP_SECONDS, (now - this.#last) / 1000) : 0;
    const play = { seconds, inputs: this.#inputs, restart: this.#restart };
    [this.#inputs, this.#restart, this.#last] = [[], false, now];
    return play;
  }

  /** Returns the values that a frame's player has set, as pairs. */
  show(frame) {
    if (!this.#isOn || this.#restart || !frame.played) return [];
    for (const button of byId("states").querySelectorAll(".state")) {
      button.ariaPressed = String(frame.in.includes(button.value));
    }
    this.#moving = frame.moving;
    if (frame.moving) requestAnimationFrame(this.#redraw);
    return Object.entries(frame.played);
  }
}
