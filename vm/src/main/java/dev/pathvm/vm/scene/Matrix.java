package dev.pathvm.vm.scene;

/**
 * A map of the plane: (x, y) goes to {@code across}·x + {@code down}·y + {@code offset}. All are
 * points.
 */
public record Matrix(int across, int down, int offset) {
  public Matrix map(Fields f) {
    return new Matrix(f.pair(across), f.pair(down), f.pair(offset));
  }
}
