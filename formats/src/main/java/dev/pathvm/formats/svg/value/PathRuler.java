package dev.pathvm.formats.svg.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the places at distances along a path. Moves have no length. */
public final class PathRuler {
  /** With so many chords, a quarter circle comes out short by a hundred-thousandth. */
  public static final int CHORDS = 96;

  private final List<PathCommand> segments;

  /** The distance to the end of each segment. */
  private final double[] ends;

  public PathRuler(Segments path) {
    segments = path.list();
    ends = new double[segments.size()];
    double total = 0;
    for (int i = 0; i < ends.length; i++) {
      PathCommand segment = segments.get(i);
      for (int k = 0; k < chords(segment); k++) {
        total += chord(segment, k);
      }
      ends[i] = total;
    }
  }

  private static int chords(PathCommand segment) {
    return segment.isCurve() ? CHORDS : 1;
  }

  private static double chord(PathCommand segment, int index) {
    double from = (double) index / chords(segment);
    double to = (index + 1.0) / chords(segment);
    double x = segment.x(to) - segment.x(from);
    double y = segment.y(to) - segment.y(from);
    return Math.sqrt(x * x + y * y);
  }

  public double length() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** The frame at a distance, with its x axis along the path, or null beyond the ends. */
  public @Nullable SvgMatrix frameAt(double distance) {
    if (!(distance >= 0 && distance <= length() && length() > 0)) {
      return null;
    }
    int low = 0;
    for (int high = ends.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] < distance || ends[middle] == 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    PathCommand segment = segments.get(low);
    double left = distance - ends[low - 1];
    int k = 0;
    for (; k < chords(segment) - 1 && left > chord(segment, k); k++) {
      left -= chord(segment, k);
    }
    double t = (k + left / Math.max(chord(segment, k), Double.MIN_NORMAL)) / chords(segment);
    double step = 0.01 / CHORDS;
    double angle =
        StrictMath.atan2(
            segment.y(t + step) - segment.y(t - step), segment.x(t + step) - segment.x(t - step));
    return SvgMatrix.translation(segment.x(t), segment.y(t))
        .times(SvgMatrix.rotation(Math.toDegrees(angle)));
  }
}
