// What moves by itself. The runtime's player has the states and clips; apart from those, `time`
// can run on from wherever it is: round its range, or without end.

export class Motion {
  /** See Playback.java. */
  player;

  /** The clip that a script or the panel has started, or "". */
  clip = "";
  #stage;
  #hear;
  #time;
  #running = false;
  #inClip = false;

  /** The time in doubles: a float of many seconds would lose a frame's few milliseconds. */
  #exact = NaN;

  constructor(stage, parameters, hear) {
    [this.#stage, this.#hear] = [stage, hear];
    this.#time = parameters.find((p) => p.name === "time" && /number|point/.test(p.type));
    this.restart();
  }

  get hasTime() {
    return this.#time !== undefined;
  }

  get isPlaying() {
    return this.#running || this.#inClip;
  }

  get needsFrames() {
    return this.#running || this.player.isMoving();
  }

  /** Goes back to the first states. */
  restart() {
    this.player = this.#stage.newPlayback(this.#hear);
    [this.clip, this.#inClip] = ["", false];
  }

  run() {
    this.pause();
    [this.clip, this.#running] = ["", this.hasTime];
  }

  play(clip, looping) {
    this.player.play(clip, looping);
    [this.clip, this.#running, this.#inClip] = [clip, false, true];
  }

  pause() {
    this.player.stop();
    this.#running = this.#inClip = false;
  }

  advance(seconds) {
    const before = this.#present();
    this.player.advance(seconds);
    if (seconds > 0) {
      this.#inClip = !Object.is(this.#present(), before) && this.player.isMoving();
    }
    if (this.#inClip) this.#running = false;
    if (!this.#running) return;
    if (Math.fround(this.#exact) !== before) this.#exact = before || 0;
    this.#exact += seconds;
    const [from, to] = this.#time.range ?? [];
    if (Number.isFinite(to - from)) {
      this.#exact = from + (Math.max(0, this.#exact - from) % (to - from));
    }
    this.#stage.setNumber("time", this.#exact);
  }

  #present() {
    return this.hasTime ? [this.#stage.get("time")].flat()[0] : 0;
  }
}
