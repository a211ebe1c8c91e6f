package dev.pathvm.vm;

/** The two generations of FMT. They differ in their bytes, their arcs and the way angles turn. */
public enum Layout {
  /** Positive angles turn clockwise on screen; of overlapping triangles the first paints. */
  ONE,
  /** Positive angles turn counter-clockwise on screen; of overlapping triangles the last paints. */
  TWO;

  /** Returns 1 or 2. */
  public int number() {
    return this == ONE ? 1 : 2;
  }
}
