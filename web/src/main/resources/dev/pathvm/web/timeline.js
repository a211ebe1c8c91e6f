// Runs a shape's `time` parameter, in seconds: round its range or a clip, or else on and on.

export class Timeline {
  playing = false;
  clips;

  /** The clip that is played, or undefined for all of the time. */
  clip;
  #stage;
  #time;

  /** The time in doubles: a float of many seconds would lose a frame's few milliseconds. */
  #exact = NaN;

  constructor(stage, parameters) {
    this.#stage = stage;
    this.#time = parameters.find((p) => p.name === "time" && /number|point/.test(p.type));
    this.clips = stage.clips().filter(({ range: [from, to] }) => to > from);
  }

  get exists() {
    return this.#time !== undefined;
  }

  play(name) {
    if (!this.exists) return;
    const clip = this.clips.find((c) => c.name === name);
    if (name && !clip) throw new Error(`there is no clip "${name}"`);
    if (clip && clip !== this.clip) this.#stage.setNumber("time", clip.range[0]);
    [this.clip, this.playing] = [clip, true];
  }

  advance(seconds) {
    const present = [this.#stage.get("time")].flat()[0];
    if (Math.fround(this.#exact) !== present) this.#exact = present || 0;
    this.#exact += seconds;
    const [from, to] = this.clip?.range ?? this.#time.range ?? [];
    if (Number.isFinite(to - from)) {
      this.#exact = from + (Math.max(0, this.#exact - from) % (to - from));
    }
    this.#stage.setNumber("time", this.#exact);
  }
}
