package dev.pathvm.formats.svg.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An upright box. It may be flat, as around a level line, and still be somewhere. */
public record Bounds(double left, double top, double right, double bottom) {
  /** Around nothing. */
  public static final Bounds NONE =
      new Bounds(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** Around what may reach anywhere. It is finite, so that it can be transformed. */
  public static final Bounds EVERYWHERE = new Bounds(-1e60, -1e60, 1e60, 1e60);

  public static final Bounds UNIT = of(0, 0, 1, 1);

  public static Bounds of(double x, double y, double width, double height) {
    return new Bounds(x, y, x + width, y + height);
  }

  /** Reads a {@code viewBox}. */
  public static @Nullable Bounds parse(String text) {
    List<Double> n = Scanner.numbers(text);
    return n == null || n.size() != 4 || n.get(2) < 0 || n.get(3) < 0
        ? null
        : of(n.get(0), n.get(1), n.get(2), n.get(3));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  /** What a percentage that has no direction refers to. */
  public double diagonal() {
    return Math.sqrt((width() * width() + height() * height()) / 2);
  }

  public boolean exists() {
    return left <= right && top <= bottom;
  }

  public boolean hasArea() {
    return left < right && top < bottom;
  }

  public Bounds with(double x, double y) {
    return union(new Bounds(x, y, x, y));
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public Bounds intersection(Bounds other) {
    Bounds both =
        new Bounds(
            Math.max(left, other.left),
            Math.max(top, other.top),
            Math.min(right, other.right),
            Math.min(bottom, other.bottom));
    return both.exists() ? both : NONE;
  }

  public Bounds grown(double distance) {
    return new Bounds(left - distance, top - distance, right + distance, bottom + distance);
  }

  /** Allows for rounding, by a millionth of its own size. */
  public boolean holds(Bounds other) {
    Bounds loose = grown(1e-6 * Math.min(width(), height()));
    return loose.left <= other.left
        && loose.top <= other.top
        && loose.right >= other.right
        && loose.bottom >= other.bottom;
  }

  /** The box around this one's image. */
  public Bounds mapped(SvgMatrix m) {
    if (!exists() || m.isIdentity()) {
      return this;
    }
    return NONE.with(m.x(left, top), m.y(left, top))
        .with(m.x(right, top), m.y(right, top))
        .with(m.x(left, bottom), m.y(left, bottom))
        .with(m.x(right, bottom), m.y(right, bottom));
  }

  /** Maps the unit square onto this box. */
  public SvgMatrix fromUnit() {
    return new SvgMatrix(width(), 0, 0, height(), left, top);
  }
}
