package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.scene.Matrix;

/** A mutable map from (x, y) to (xx·x + xy·y + dx, yx·x + yy·y + dy). */
public final class Affine {
  public double xx = 1;
  public double xy;
  public double dx;
  public double yx;
  public double yy = 1;
  public double dy;

  /** Creates the identity. */
  public Affine() {}

  /** Takes the entries column by column, as SVG's {@code matrix} does. */
  public void set(double a, double b, double c, double d, double e, double f) {
    xx = a;
    yx = b;
    xy = c;
    yy = d;
    dx = e;
    dy = f;
  }

  public Affine set(Affine m) {
    set(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
    return this;
  }

  public boolean isSame(Affine m) {
    return xx == m.xx && yx == m.yx && xy == m.xy && yy == m.yy && dx == m.dx && dy == m.dy;
  }

  /** Whether x stays along x, and y along y. */
  public boolean isUpright() {
    return xy == 0 && yx == 0;
  }

  /** Makes a scene's matrix apply before this map. */
  public Affine prepend(Matrix m, Bindings b) {
    prepend(
        b.x(m.across()),
        b.y(m.across()),
        b.x(m.down()),
        b.y(m.down()),
        b.x(m.offset()),
        b.y(m.offset()));
    return this;
  }

  public Affine reset() {
    set(1, 0, 0, 1, 0, 0);
    return this;
  }

  /** Makes the given map apply before this one. */
  public void prepend(double a, double b, double c, double d, double e, double f) {
    set(xx * a + xy * b, yx * a + yy * b, xx * c + xy * d, yx * c + yy * d, x(e, f), y(e, f));
  }

  public double x(double x, double y) {
    return xx * x + xy * y + dx;
  }

  public double y(double x, double y) {
    return yx * x + yy * y + dy;
  }

  /** Becomes the inverse of {@code m}, and returns whether there is one. */
  public boolean invert(Affine m) {
    double det = m.xx * m.yy - m.xy * m.yx;
    set(
        m.yy / det,
        -m.yx / det,
        -m.xy / det,
        m.xx / det,
        (m.xy * m.dy - m.yy * m.dx) / det,
        (m.yx * m.dx - m.xx * m.dy) / det);
    return Double.isFinite(det + xx + xy + yx + yy + dx + dy);
  }

  /** The most that any length is stretched. */
  public double stretch() {
    if (isUpright() && xx == yy) {
      return Math.abs(xx);
    }
    return (Angles.length(xx + yy, yx - xy) + Angles.length(xx - yy, yx + xy)) / 2;
  }

  /** Sets {@code to} to the bounds of the image of {@code from}. */
  public void map(Box from, Box to) {
    if (!from.isFinite()) {
      to.set(from.isEmpty() ? from : to.everything());
      return;
    }
    if (isUpright() && xx > 0 && yy > 0 && !from.isEmpty()) {
      to.set(xx * from.left + dx, yy * from.top + dy, xx * from.right + dx, yy * from.bottom + dy);
      return;
    }
    to.clear();
    to.add(x(from.left, from.top), y(from.left, from.top));
    to.add(x(from.right, from.top), y(from.right, from.top));
    to.add(x(from.left, from.bottom), y(from.left, from.bottom));
    to.add(x(from.right, from.bottom), y(from.right, from.bottom));
  }
}
