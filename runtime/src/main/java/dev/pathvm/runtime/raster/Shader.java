package dev.pathvm.runtime.raster;

/**
 * A paint as a function of the pixel. It does not change while a frame is played, so threads share
 * it.
 */
public interface Shader {
  /** The most pixels that are asked for at once. */
  int SPAN = 512;

  /** One thread's temporaries. */
  final class Scratch {
    /** Receives the premultiplied colours. */
    public final int[] colours = new int[SPAN];

    public final float[] floats = new float[SPAN];

    public Scratch() {}
  }

  /** Fills the start of the scratch's colours with those from (x, y) rightwards. */
  void shade(int x, int y, int count, Scratch scratch);

  /** Whether each row has one colour. */
  default boolean isLevel() {
    return false;
  }

  /** Whether every colour is opaque. */
  default boolean isOpaque() {
    return false;
  }
}
