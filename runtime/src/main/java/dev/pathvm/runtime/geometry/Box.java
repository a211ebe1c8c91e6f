package dev.pathvm.runtime.geometry;

/** A mutable rectangle with sides along the axes. */
public final class Box {
  public double left;
  public double top;
  public double right;
  public double bottom;

  /** Creates an empty box. */
  public Box() {
    clear();
  }

  public Box set(double newLeft, double newTop, double newRight, double newBottom) {
    left = newLeft;
    top = newTop;
    right = newRight;
    bottom = newBottom;
    return this;
  }

  public Box set(Box other) {
    return set(other.left, other.top, other.right, other.bottom);
  }

  public Box clear() {
    return set(
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NEGATIVE_INFINITY);
  }

  public Box everything() {
    return clear().set(right, bottom, left, top);
  }

  /** Grows to hold a point. */
  public void add(double x, double y) {
    left = x < left ? x : left;
    right = x > right ? x : right;
    top = y < top ? y : top;
    bottom = y > bottom ? y : bottom;
  }

  public void add(Box other) {
    if (!other.isEmpty()) {
      add(other.left, other.top);
      add(other.right, other.bottom);
    }
  }

  public Box grow(double margin) {
    return set(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box intersect(Box other) {
    return set(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  /** Grows to whole numbers, but not for the last digits of a side that should be one. */
  public Box snap() {
    return set(
        Math.floor(left + 1e-4),
        Math.floor(top + 1e-4),
        Math.ceil(right - 1e-4),
        Math.ceil(bottom - 1e-4));
  }

  /** Moves by (dx, dy), and then grows by a margin along each axis. */
  public Box spread(double dx, double dy, double marginX, double marginY) {
    return isEmpty()
        ? this
        : set(left + dx - marginX, top + dy - marginY, right + dx + marginX, bottom + dy + marginY);
  }

  public boolean hasArea() {
    return left < right && top < bottom;
  }

  public boolean isSame(Box other) {
    return left == other.left && top == other.top && right == other.right && bottom == other.bottom;
  }

  public boolean isEmpty() {
    return !(left <= right && top <= bottom);
  }

  public boolean isFinite() {
    return Double.isFinite(width()) && Double.isFinite(height());
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public boolean meets(Box other) {
    return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
  }

  public boolean holds(Box other) {
    return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
  }
}
