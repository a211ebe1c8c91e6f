// Checks the values that scripts and controls give, and binds them.
import { make, readColour } from "./controls.js";

const MOST_IMAGE_PIXELS = 1 << 23;

/** The pixels of a Blob, or of whatever a canvas can draw. A huge photograph is made smaller. */
async function decodeImage(source) {
  const image = new Image();
  if (source instanceof Blob) {
    image.src = URL.createObjectURL(source);
    await image
      .decode()
      .catch(() => Promise.reject(new Error(`${source.name ?? "this"} is not a readable image`)))
      .finally(() => URL.revokeObjectURL(image.src));
  }
  const drawable = source instanceof Blob ? image : await createImageBitmap(source);
  const shrink = Math.min(1, Math.sqrt(MOST_IMAGE_PIXELS / (drawable.width * drawable.height)));
  const [width, height] = [drawable.width, drawable.height].map((side) => Math.ceil(side * shrink));
  const context = make("canvas", { width, height }).getContext("2d");
  context.imageSmoothingQuality = "high";
  context.drawImage(drawable, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

export class Values {
  #stage;
  #types;

  /** What each image parameter was last set to. */
  #images = new Map();

  constructor(stage, parameters) {
    this.#stage = stage;
    this.#types = new Map(parameters.map(({ name, type }) => [name, type]));
  }

  get(name) {
    return this.#images.get(name) ?? this.#stage.get(name);
  }

  /** Returns a promise for an image, which must first be decoded. */
  set(name, value) {
    this.#stage.get(name); // This suggests the nearest name, if there is no such one.
    const type = this.#types.get(name) ?? "point"; // The halves of a colour are not listed.
    const need = (fits, what) => {
      if (!fits) throw new TypeError(`'${name}' needs ${what}, not ${JSON.stringify(value)}`);
    };
    const isNumber = (lane) => typeof lane === "number";
    if (type === "image") {
      return this.#setImage(name, value);
    } else if (type === "point") {
      need(Array.isArray(value) && value.length === 2 && value.every(isNumber), "[x, y]");
      this.#stage.setPoint(name, ...value);
    } else if (type === "colour") {
      const colour = typeof value === "string" && readColour(value);
      need(colour, "a colour");
      this.#stage.setColour(name, colour);
    } else if (type === "text" || (type === "choice" && !isNumber(value))) {
      need(typeof value === "string" || isNumber(value), "a string");
      this.#stage.setText(name, String(value));
    } else {
      const isTruth = type === "switch" && typeof value === "boolean";
      need(isTruth || isNumber(value), type === "switch" ? "true or false" : "a number");
      this.#stage.setNumber(name, Number(value));
    }
  }

  reset() {
    this.#stage.reset();
    this.#images.clear();
  }

  /** What cannot be decoded brings back the shape's own image. */
  async #setImage(name, source) {
    this.#images.set(name, source);
    let image = null;
    try {
      image = source && (await decodeImage(source));
    } finally {
      if (this.#images.get(name) === source) {
        if (!image) this.#images.delete(name);
        const pixels = image ? new Int32Array(image.data.buffer) : null;
        this.#stage.setImage(name, pixels, image?.width ?? 0, image?.height ?? 0);
      }
    }
  }
}
