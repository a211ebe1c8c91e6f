// A canvas that shows the server's frames.

/** Splits an answer into its JSON header and its runs of pixels. */
export async function readFrame(response) {
  const buffer = await response.arrayBuffer();
  const length = new DataView(buffer).getInt32(0, true);
  const header = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  return { ...header, runs: new Int32Array(buffer, 4 + length) };
}

export class Picture {
  /** The number of the frame that it holds. */
  frame;

  #canvas;
  #image = new ImageData(1, 1);

  constructor(canvas) {
    this.#canvas = canvas;
  }

  /** Repaints a frame's patches, in the area of the stage for which it was asked. */
  show({ width, height, left, top, density }, { frame, patches, runs }) {
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
    }
    if (this.#canvas.width !== width || this.#canvas.height !== height) {
      Object.assign(this.#canvas, { width, height });
    }
    const pixels = new Int32Array(this.#image.data.buffer);
    let from = 0;
    for (const [x, y, across, down] of patches) {
      for (let row = y; row < y + down; row++) {
        from = unpack(runs, from, pixels, row * width + x, across);
      }
      this.#canvas.getContext("2d").putImageData(this.#image, 0, 0, x, y, across, down);
    }
    for (const [side, value] of Object.entries({ left, top, width, height })) {
      this.#canvas.style[side] = `${value / density}px`;
    }
    this.frame = frame;
  }
}

/**
 * Unpacks one row, and returns where the next begins. A count above zero repeats the next pixel,
 * and one below zero takes so many as they are.
 */
function unpack(runs, from, pixels, to, length) {
  for (const rowEnd = to + length; to < rowEnd;) {
    const count = runs[from++];
    if (count > 0) {
      pixels.fill(runs[from++], to, (to += count));
    } else {
      for (const end = to - count; to < end;) pixels[to++] = runs[from++];
    }
  }
  return from;
}
