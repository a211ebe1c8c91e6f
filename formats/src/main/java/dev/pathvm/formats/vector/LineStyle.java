package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;

/**
 * A pen with its present values, as SVG and PDF take it.
 *
 * @param dashes lengths of dashes and gaps in turn, or none for a solid line
 */
public record LineStyle(
    double width,
    Pen.Cap cap,
    Pen.Join join,
    double mitreLimit,
    List<Double> dashes,
    double dashOffset) {
  /** Readers add lengths up in floats, and no path that is written as it is comes near this. */
  private static final double LONGEST = 1e7;

  static LineStyle of(Pen pen, Bindings b) {
    List<Double> dashes = new ArrayList<>();
    boolean gaps = false;
    double period = 0;
    for (int pair : pen.dashes()) {
      dashes.add(length(b.x(pair)));
      dashes.add(length(b.y(pair)));
      period += length(b.x(pair)) + length(b.y(pair));
      gaps |= b.y(pair) > 0;
    }
    double shift = b.number(pen.dashOffset(), 0) % period;
    double limit = b.number(pen.mitreLimit(), 4);
    return new LineStyle(
        b.number(pen.width()),
        gaps ? pen.dashCap() : pen.cap(),
        pen.join(),
        limit > 1 ? Math.min(limit, 1e6) : 1,
        gaps ? dashes : List.of(),
        shift < 0 ? shift + period : shift > 0 ? shift : 0);
  }

  private static double length(double given) {
    return given > 0 ? Math.min(given, LONGEST) : 0;
  }

  /** The furthest that it paints from its path. */
  double reach() {
    return width
        / 2
        * Math.max(
            join == Pen.Join.MITRE ? mitreLimit : 1, cap == Pen.Cap.SQUARE ? Math.sqrt(2) : 1);
  }
}
