package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.text.GlyphOutline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** TrueType's quadratic outlines, without hinting. */
final class Glyf implements Outlines {
  /** The points and components of one glyph; the format itself counts its points in 16 bits. */
  private static final int MOST_PARTS = 1 << 16;

  private static final int DEEPEST = 8;

  // A point's flags. Those of y are one bit above those of x.
  private static final int ON_CURVE = 1;
  private static final int X_IS_BYTE = 2;
  private static final int REPEATS = 8;
  private static final int X_SAME_OR_POSITIVE = 16;

  // A component's flags.
  private static final int WORDS = 1;
  private static final int OFFSETS = 2;
  private static final int ONE_SCALE = 8;
  private static final int MORE = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;
  private static final int SCALED_OFFSET = 0x800;

  private record Point(double x, double y, boolean onCurve, boolean last) {}

  private final FontTable glyf;
  private final FontTable loca;
  private final boolean longOffsets;
  private final int glyphCount;
  private final int unitsPerEm;

  Glyf(Sfnt font, int glyphCount) {
    this.glyphCount = glyphCount;
    glyf = font.require("glyf");
    loca = font.require("loca");
    longOffsets = font.require("head").u16(50) != 0;
    unitsPerEm = Description.unitsPerEm(font);
    if (offset(glyphCount) > glyf.length()) {
      throw glyf.damaged("ends early");
    }
  }

  private int offset(int glyph) {
    return longOffsets ? loca.s32(4 * glyph) : 2 * loca.u16(2 * glyph);
  }

  @Override
  public GlyphOutline read(int glyph) {
    List<Point> points = points(glyph, 0, new int[] {MOST_PARTS});
    OutlineBuilder out = new OutlineBuilder(unitsPerEm);
    int start = 0;
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).last) {
        if (i > start) {
          contour(points.subList(start, i + 1), out);
        }
        start = i + 1;
      }
    }
    return out.build();
  }

  private static void contour(List<Point> points, OutlineBuilder out) {
    int n = points.size();
    Point start = reached(points.get(n - 1), points.get(0));
    out.add(GlyphOutline.MOVE, start.x, start.y);
    for (int i = 0; i < n; i++) {
      Point point = points.get(i);
      Point next = points.get((i + 1) % n);
      if (!point.onCurve) {
        Point end = reached(point, next);
        out.add(GlyphOutline.QUAD, point.x, point.y, end.x, end.y);
      } else if (next.onCurve && i < n - 1) {
        out.add(GlyphOutline.LINE, next.x, next.y);
      }
    }
  }

  /** The point of the curve that lies at {@code next}, or last before it. */
  private static Point reached(Point before, Point next) {
    if (next.onCurve || before.onCurve) {
      return next.onCurve ? next : before;
    }
    return new Point((before.x + next.x) / 2, (before.y + next.y) / 2, true, false);
  }

  private List<Point> points(int glyph, int depth, int[] budget) {
    if (glyph >= glyphCount || depth > DEEPEST) {
      throw glyf.damaged("has a glyph that is made of itself, or of one that does not exist");
    }
    int at = offset(glyph);
    if (offset(glyph + 1) <= at || glyf.s16(at) == 0) {
      return List.of();
    }
    return glyf.s16(at) < 0
        ? composite(at + 10, depth, budget)
        : simple(at + 10, glyf.s16(at), budget);
  }

  private void spend(int[] budget, int parts) {
    budget[0] -= parts;
    if (budget[0] < 0) {
      throw glyf.damaged("has a glyph of more than " + MOST_PARTS + " points");
    }
  }

  private List<Point> simple(int ends, int contours, int[] budget) {
    int count = glyf.u16(ends + 2 * contours - 2) + 1;
    spend(budget, Math.max(count, contours));
    int at = ends + 2 * contours + 2 + glyf.u16(ends + 2 * contours);
    int[] flags = new int[count];
    for (int i = 0; i < count; ) {
      int flag = glyf.u8(at++);
      int end = Math.min(count, i + 1 + ((flag & REPEATS) != 0 ? glyf.u8(at++) : 0));
      Arrays.fill(flags, i, end, flag);
      i = end;
    }
    int[][] lanes = new int[2][count];
    for (int lane = 0; lane < 2; lane++) {
      int value = 0;
      for (int i = 0; i < count; i++) {
        boolean same = (flags[i] & X_SAME_OR_POSITIVE << lane) != 0;
        if ((flags[i] & X_IS_BYTE << lane) != 0) {
          value += (same ? 1 : -1) * glyf.u8(at++);
        } else if (!same) {
          value += glyf.s16(at);
          at += 2;
        }
        lanes[lane][i] = value;
      }
    }
    BitSet last = new BitSet();
    for (int i = 0; i < contours; i++) {
      last.set(glyf.u16(ends + 2 * i));
    }
    List<Point> points = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      points.add(new Point(lanes[0][i], lanes[1][i], (flags[i] & ON_CURVE) != 0, last.get(i)));
    }
    return points;
  }

  private List<Point> composite(int start, int depth, int[] budget) {
    List<Point> all = new ArrayList<>();
    int at = start;
    int flags;
    do {
      spend(budget, 1);
      flags = glyf.u16(at);
      List<Point> part = points(glyf.u16(at + 2), depth + 1, budget);
      boolean words = (flags & WORDS) != 0;
      int first = words ? glyf.u16(at + 4) : glyf.u8(at + 4);
      int second = words ? glyf.u16(at + 6) : glyf.u8(at + 5);
      at += words ? 8 : 6;
      int numbers =
          (flags & MATRIX) != 0
              ? 4
              : (flags & TWO_SCALES) != 0 ? 2 : (flags & ONE_SCALE) != 0 ? 1 : 0;
      double a = numbers == 0 ? 1 : fraction(at);
      double b = numbers == 4 ? fraction(at + 2) : 0;
      double c = numbers == 4 ? fraction(at + 4) : 0;
      double d = numbers == 0 ? 1 : fraction(at + 2 * numbers - 2);
      at += 2 * numbers;
      double dx = words ? (short) first : (byte) first;
      double dy = words ? (short) second : (byte) second;
      if ((flags & OFFSETS) == 0) {
        // The two numbers are points that must meet.
        if (first >= all.size() || second >= part.size()) {
          throw glyf.damaged("joins a glyph by a point that does not exist");
        }
        Point own = part.get(second);
        dx = all.get(first).x - (a * own.x + c * own.y);
        dy = all.get(first).y - (b * own.x + d * own.y);
      } else if ((flags & SCALED_OFFSET) != 0) {
        dx *= Math.sqrt(a * a + b * b);
        dy *= Math.sqrt(c * c + d * d);
      }
      for (Point p : part) {
        all.add(new Point(a * p.x + c * p.y + dx, b * p.x + d * p.y + dy, p.onCurve, p.last));
      }
    } while ((flags & MORE) != 0);
    return all;
  }

  /** A number with 14 bits after the point. */
  private double fraction(int at) {
    return glyf.s16(at) / 16_384.0;
  }
}
