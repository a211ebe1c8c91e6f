package dev.pathvm.fonts.sfnt;

import dev.pathvm.vm.text.GlyphOutline;

/** Runs one glyph's Type 2 charstring, by Adobe's Technical Note 5177. Hints are passed over. */
final class Charstring {
  private static final int DEEPEST = 10;
  private static final int MOST_OPERANDS = 513;
  private static final int MOST_STEPS = 1 << 17;

  private final FontTable table;
  private final Cff.Index global;
  private final Cff.Index local;
  private final OutlineBuilder out;

  /** With room for an operator to read past its operands in a damaged font. */
  private final double[] stack = new double[MOST_OPERANDS + 8];

  private int size;
  private int stems;
  private int steps;
  private double x;
  private double y;
  private boolean drawing;
  private boolean ended;

  Charstring(FontTable table, Cff.Index global, Cff.Index local, OutlineBuilder out) {
    this.table = table;
    this.global = global;
    this.local = local;
    this.out = out;
  }

  void run(Cff.Index index, int item, int depth) {
    int end = index.start(item + 1);
    for (int at = index.start(item); at < end && !ended; ) {
      if (++steps > MOST_STEPS || depth > DEEPEST || size == MOST_OPERANDS) {
        throw table.damaged("has a glyph that never ends");
      }
      int code = table.u8(at);
      if (code == 255) {
        stack[size++] = table.s32(at + 1) / 65_536.0;
        at += 5;
      } else if (code >= 32 || code == 28) {
        stack[size++] = Cff.integer(table, at);
        at += Cff.integerLength(code);
      } else if (code == 10 || code == 29) {
        Cff.Index called = code == 10 ? local : global;
        int bias = called.count() < 1240 ? 107 : called.count() < 33_900 ? 1131 : 32_768;
        run(called, (int) pop() + bias, depth + 1);
        at++;
      } else if (code == 11) {
        return;
      } else {
        at += 1 + operate(code, at + 1);
        size = 0;
      }
    }
  }

  private double pop() {
    if (size == 0) {
      throw table.damaged("has an operator without its operands");
    }
    return stack[--size];
  }

  /**
   * Returns how many bytes after {@code at} belong to the operator. A glyph's width may lie below
   * the first one's operands, so moves take theirs from the top.
   */
  private int operate(int code, int at) {
    switch (code) {
      case 1, 3, 18, 23 -> stems += size / 2;
      case 19, 20 -> { // hintmask, cntrmask
        stems += size / 2;
        return (stems + 7) / 8;
      }
      case 4 -> move(pop(), 0);
      case 21 -> move(pop(), pop());
      case 22 -> move(0, pop());
      case 5 -> lines(0, size);
      case 6, 7 -> { // hlineto, vlineto
        for (int i = 0; i < size; i++) {
          boolean level = (i + code) % 2 == 0;
          line(level ? stack[i] : 0, level ? 0 : stack[i]);
        }
      }
      case 8 -> curves(0, size);
      case 24 -> lines(curves(0, size - 2), size);
      case 25 -> curves(lines(0, size - 6), size);
      case 26, 27 -> parallelCurves(code == 27);
      case 30, 31 -> turningCurves(code == 31);
      case 12 -> {
        flex(table.u8(at));
        return 1;
      }
      case 14 -> {
        if (size >= 4) {
          throw table.damaged("builds an accented glyph in a way that OpenType has dropped");
        }
        ended = true;
      }
      default -> throw table.damaged("has the unknown operator " + code);
    }
    return 0;
  }

  /** hhcurveto and vvcurveto. */
  private void parallelCurves(boolean level) {
    double[] s = stack;
    for (int i = size % 2; i + 4 <= size; i += 4) {
      double across = i == 1 ? s[0] : 0;
      if (level) {
        curve(s[i], across, s[i + 1], s[i + 2], s[i + 3], 0);
      } else {
        curve(across, s[i], s[i + 1], s[i + 2], 0, s[i + 3]);
      }
    }
  }

  /** hvcurveto and vhcurveto. */
  private void turningCurves(boolean startsLevel) {
    double[] s = stack;
    for (int i = 0; i + 4 <= size; i += 4) {
      double across = size - i == 5 ? s[i + 4] : 0;
      if (startsLevel == (i % 8 == 0)) {
        curve(s[i], 0, s[i + 1], s[i + 2], across, s[i + 3]);
      } else {
        curve(0, s[i], s[i + 1], s[i + 2], s[i + 3], across);
      }
    }
  }

  private void flex(int code) {
    double[] s = stack;
    switch (code) {
      case 0 -> {} // dotsection, a hint
      case 34 -> {
        curve(s[0], 0, s[1], s[2], s[3], 0);
        curve(s[4], 0, s[5], -s[2], s[6], 0);
      }
      case 35 -> curves(0, 12);
      case 36 -> {
        curve(s[0], s[1], s[2], s[3], s[4], 0);
        curve(s[5], 0, s[6], s[7], s[8], -(s[1] + s[3] + s[7]));
      }
      case 37 -> {
        double dx = s[0] + s[2] + s[4] + s[6] + s[8];
        double dy = s[1] + s[3] + s[5] + s[7] + s[9];
        boolean level = Math.abs(dx) > Math.abs(dy);
        curves(0, 6);
        curve(s[6], s[7], s[8], s[9], level ? s[10] : -dx, level ? -dy : s[10]);
      }
      default -> throw table.damaged("has the unknown operator 12 " + code);
    }
  }

  private int lines(int from, int to) {
    int i = from;
    for (; i + 2 <= to; i += 2) {
      line(stack[i], stack[i + 1]);
    }
    return i;
  }

  private int curves(int from, int to) {
    int i = from;
    for (; i + 6 <= to; i += 6) {
      curve(stack[i], stack[i + 1], stack[i + 2], stack[i + 3], stack[i + 4], stack[i + 5]);
    }
    return i;
  }

  /** In the order in which they leave the stack. */
  private void move(double dy, double dx) {
    x += dx;
    y += dy;
    drawing = false;
  }

  private void begin() {
    if (!drawing) {
      out.add(GlyphOutline.MOVE, x, y);
      drawing = true;
    }
  }

  private void line(double dx, double dy) {
    begin();
    x += dx;
    y += dy;
    out.add(GlyphOutline.LINE, x, y);
  }

  private void curve(double dx1, double dy1, double dx2, double dy2, double dx3, double dy3) {
    begin();
    double x1 = x + dx1;
    double y1 = y + dy1;
    x = x1 + dx2 + dx3;
    y = y1 + dy2 + dy3;
    out.add(GlyphOutline.CUBIC, x1, y1, x1 + dx2, y1 + dy2, x, y);
  }
}
