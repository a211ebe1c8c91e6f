package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Fields;

/**
 * A glyph's closed contours, to be filled by the non-zero rule. Immutable.
 *
 * <p>It is a list of steps: a verb, and then for each of its points the x and y from the point
 * before, in whole units. Small differences keep a stored font small.
 */
public final class GlyphOutline {
  /** Closes the contour, if there is one, and starts the next. */
  public static final int MOVE = 0;

  public static final int LINE = 1;
  public static final int QUAD = 2;
  public static final int CUBIC = 3;

  public static final GlyphOutline EMPTY = new GlyphOutline(1, new int[0]);

  /** Takes contours. */
  public interface Sink {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void quadTo(double x1, double y1, double x, double y);

    void cubicTo(double x1, double y1, double x2, double y2, double x, double y);

    void close();
  }

  private final int unitsPerEm;
  private final int[] steps;

  /** Keeps {@code steps}, which must not be changed afterwards. */
  public GlyphOutline(int unitsPerEm, int[] steps) {
    int at = 0;
    while (at < steps.length && steps[at] >= MOVE && steps[at] <= (at == 0 ? MOVE : CUBIC)) {
      at += 1 + 2 * Math.max(1, steps[at]);
    }
    if (at != steps.length || unitsPerEm < 1) {
      throw new PathVmException("a glyph's outline is damaged");
    }
    this.unitsPerEm = unitsPerEm;
    this.steps = steps;
  }

  /** Grows with the work of tracing it, and is zero for a blank glyph. */
  public int size() {
    return steps.length;
  }

  /** Sends the contours for an origin at (x, y) and an em of {@code size}. Allocates nothing. */
  public void trace(double x, double y, double size, Sink out) {
    int[] s = steps;
    double scale = size / unitsPerEm;
    int u = 0;
    int v = 0;
    for (int at = 0; at < s.length; at += 1 + 2 * Math.max(1, s[at])) {
      double x1 = x + scale * (u += s[at + 1]);
      double y1 = y + scale * (v += s[at + 2]);
      if (s[at] == LINE) {
        out.lineTo(x1, y1);
      } else if (s[at] == MOVE) {
        if (at > 0) {
          out.close();
        }
        out.moveTo(x1, y1);
      } else {
        double x2 = x + scale * (u += s[at + 3]);
        double y2 = y + scale * (v += s[at + 4]);
        if (s[at] == QUAD) {
          out.quadTo(x1, y1, x2, y2);
        } else {
          u += s[at + 5];
          v += s[at + 6];
          out.cubicTo(x1, y1, x2, y2, x + scale * u, y + scale * v);
        }
      }
    }
    if (s.length > 0) {
      out.close();
    }
  }

  GlyphOutline map(Fields f) {
    int units = f.integer(unitsPerEm);
    return new GlyphOutline(units, f.integers(steps));
  }
}
