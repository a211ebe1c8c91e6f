package dev.pathvm.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntConsumer;

/** Another library's anti-aliased drawing on one thread, into a square of {@link #SIDE} pixels. */
interface Peer {
  int SIDE = 512;

  /** A paint. Colours are {@code 0xAARRGGBB}, with straight alpha. */
  sealed interface Ink permits Flat, Linear, Radial {}

  record Flat(int colour) implements Ink {}

  record Linear(float x0, float y0, float x1, float y1, int from, int to) implements Ink {}

  /** Three stops, the middle one at a share of the radius. */
  record Radial(float x, float y, float radius, int inner, float share, int middle, int outer)
      implements Ink {}

  String name();

  void clear();

  /** Begins a new path. */
  void moveTo(float x, float y);

  void lineTo(float x, float y);

  void quadraticTo(float x1, float y1, float x, float y);

  void cubicTo(float x1, float y1, float x2, float y2, float x, float y);

  /** Adds a line to an arc, and the arc. Angles are in radians, clockwise on screen. */
  void arcTo(float x, float y, float radius, float from, float to);

  void close();

  void fill(Ink ink);

  /**
   * Strokes with round joins. Dashes are flat; without a gap there are none, and ends are round.
   */
  void stroke(int colour, float width, float dash, float gap);

  /** Reads an SVG file, and returns what draws it with a given side. */
  IntConsumer load(Path svg) throws IOException;

  /** Returns the picture, as premultiplied {@code 0xAARRGGBB}. */
  int[] pixels();
}
