package dev.pathvm.runtime.geometry;

/** How some part of a scene is seen: its transform, and the part of it that shows. Reused. */
public final class Viewport {
  /** From the scene's units to pixels, and back. */
  public final Affine transform = new Affine();

  public final Affine inverse = new Affine();

  /** The pixels that show. Its sides need not be whole. */
  public final Box clip = new Box().everything();

  /** Bounds of the same, in the scene's units. */
  public final Box visible = new Box().everything();

  /** The size of a pixel in the scene's units, or a little less. */
  public double pixel = 1;

  /** Shows everything, at a unit to a pixel. */
  public Viewport() {}

  /**
   * Works out the rest from {@link #transform} and {@link #clip}. Returns false if nothing can be
   * seen.
   */
  public boolean update() {
    if (clip.isEmpty() || !inverse.invert(transform)) {
      return false;
    }
    inverse.map(clip, visible);
    // Rounded to a few digits, so that turning or slowly zooming a shape keeps its outlines.
    long stretch = Double.doubleToRawLongBits(transform.stretch() * (1 - 1e-6));
    pixel = 1 / Double.longBitsToDouble(((stretch >> 50) + 1) << 50);
    return true;
  }
}
