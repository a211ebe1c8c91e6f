// Plays the parameter "time": all of its range, or one clip.
import { byId } from "./page.js";

/** How long time runs if it declares no range, in seconds. */
const USUAL_LENGTH = 10;

export class Timeline {
  #values;
  #time;
  #clips = [];

  /** The number of the animation frame that is due, while it plays. */
  #due;

  constructor(values) {
    this.#values = values;
    byId("play").onclick = () => (this.#due === undefined ? this.play() : this.#pause());
    byId("clips").onchange = () => {
      this.#showLength();
      this.play(this.#span()[0]);
    };
    values.addEventListener("edit", ({ detail: gesture }) => {
      if ((gesture ?? "time") === "time") this.stop();
    });
  }

  offer({ clips }) {
    this.#time = this.#values.parameters.find(
      (p) => p.name === "time" && (p.type === "number" || p.type === "point"),
    );
    const chosen = byId("clips").selectedOptions[0]?.text;
    this.#clips = clips;
    byId("clips").replaceChildren(
      new Option("All"),
      ...clips.map(({ name }) => new Option(name, name, false, name === chosen)),
    );
    byId("clips").hidden = clips.length === 0;
    byId("timeline").hidden = !this.#time;
    if (this.#time) this.#showLength();
    else this.stop();
  }

  #span() {
    const clip = this.#clips[byId("clips").selectedIndex - 1];
    if (clip) return [clip.from, clip.to];
    return this.#time.range?.every(Number.isFinite) ? this.#time.range : [0, USUAL_LENGTH];
  }

  #showLength() {
    const [from, to] = this.#span().map((seconds) => Number(seconds.toFixed(2)));
    byId("length").textContent = from === to ? `at ${from} s` : `${from} to ${to} s`;
  }

  #now() {
    return [this.#values.get(this.#time)].flat()[0] || 0;
  }

  /** The pairs that set the time. In plain FMT it may be the x of a point. */
  #pairs(seconds) {
    const isPoint = this.#time.type === "point";
    return [["time", isPoint ? [seconds, this.#values.get(this.#time)[1]] : seconds]];
  }

  play(start) {
    if (!this.#time) return;
    this.stop();
    let [seconds, last] = [start ?? this.#now(), performance.now()];
    const tick = () => {
      const [from, to] = this.#span();
      if (from === to) {
        this.#values.set(this.#pairs(from));
        return;
      }
      const [length, direction, now] = [
        Math.abs(to - from),
        Math.sign(to - from),
        performance.now(),
      ];
      const gone = Math.max(0, (seconds - from) * direction) + (now - last) / 1000;
      [seconds, last] = [from + direction * (gone % length), now];
      this.#due = requestAnimationFrame(tick);
      this.#values.play(this.#pairs(Number(seconds.toFixed(3))));
    };
    byId("play").textContent = "Pause";
    tick();
  }

  /** The time at which it stops becomes the user's own value. */
  #pause() {
    this.#values.set(this.#pairs(this.#now()));
  }

  stop() {
    cancelAnimationFrame(this.#due);
    this.#due = undefined;
    byId("play").textContent = "Play";
  }
}
