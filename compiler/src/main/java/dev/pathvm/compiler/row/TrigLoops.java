package dev.pathvm.compiler.row;

import dev.pathvm.vm.code.Trig;

/**
 * Sines and cosines of many angles at once, in loops that HotSpot vectorises.
 *
 * <p>It does that only for short bodies, and within one array only at constant distances. Hence the
 * separate passes and the fixed block.
 */
final class TrigLoops {
  /** The most angles in one block. */
  static final int BLOCK = 256;

  /** Fewer angles than this are not worth a vector loop's start and end. */
  private static final int MANY = 16;

  private TrigLoops() {}

  /** How far the sines lie after a block's angles, and the cosines after the sines. */
  static int stride(int count) {
    return count < MANY ? count : BLOCK;
  }

  /** Fills in a block's sines and cosines, and destroys its angles. */
  static void turn(float[] v, int at, int count) {
    for (int i = at; i < at + count; i++) {
      v[i] = Trig.near(v[i]);
    }
    turnNear(v, at, count);
  }

  /** The same, for angles known to be within {@link Trig#NEAR}. */
  static void turnNear(float[] v, int at, int count) {
    if (count < MANY) {
      for (int i = at; i < at + count; i++) {
        float angle = v[i];
        v[i + count] = Trig.nearSin(angle);
        v[i + 2 * count] = Trig.nearCos(angle);
      }
    } else {
      split(v, at, at + count);
      join(v, at, at + count);
    }
  }

  private static void split(float[] v, int from, int to) {
    for (int i = from; i < to; i++) {
      float angle = v[i];
      float quarters = Trig.quarters(angle);
      v[i + BLOCK] = Trig.rest(angle, quarters);
      v[i + 2 * BLOCK] = Trig.back(quarters);
    }
  }

  private static void join(float[] v, int from, int to) {
    for (int i = from; i < to; i++) {
      float rest = v[i + BLOCK];
      float back = v[i + 2 * BLOCK];
      v[i + BLOCK] = Trig.sinOf(rest, back);
      v[i + 2 * BLOCK] = Trig.cosOf(rest, back);
    }
  }
}
