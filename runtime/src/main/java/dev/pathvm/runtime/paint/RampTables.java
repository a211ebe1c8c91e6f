package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.scene.Paint;
import java.util.Arrays;

/**
 * Samples ramps into tables of premultiplied colours, and remembers them by content. They lie end
 * to end in one array, which starts again between frames once it is filling up.
 *
 * <p>A table of n samples has n + 2 entries: the colour before the start, those in the middles of n
 * equal steps, and the colour beyond the end.
 */
public final class RampTables {
  private static final int FIRST_SIZE = 1 << 17;
  private static final int SLOTS = 1 << 10;

  /** Making an entry costs this much work, which also bounds the memory of a frame's tables. */
  private static final int ENTRY_COST = 8;

  /**
   * Its length is a power of two. Each table follows its key: the sample count, its reach, and for
   * each stop its offset and colour.
   */
  int[] array = new int[0];

  /** Of the last ramp found: the position at which its table ends, and whether it is all opaque. */
  double reach;

  boolean opaque;

  private final Work work;
  private int[] slots = new int[0];
  private int[] key = new int[16];
  private int used;

  public RampTables(Work work) {
    this.work = work;
  }

  /** Says that no shader holds a table any more. */
  public void release() {
    if (used > array.length / 2) {
      forget();
    }
  }

  private void forget() {
    used = 0;
    Arrays.fill(slots, -1);
  }

  /** Returns the index in {@link #array} of the table of a ramp that has stops. */
  int find(Paint.Ramp ramp, Bindings b, int samples) {
    int length = describe(ramp, b, samples);
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash + key[i]) * 0x9e3779b1 + (hash >>> 15);
    }
    int slot = hash >>> Integer.numberOfLeadingZeros(SLOTS - 1);
    if (slots.length > 0 && slots[slot] >= 0 && matches(slots[slot], length)) {
      return slots[slot] + length;
    }
    work.spend((long) ENTRY_COST * samples);
    if (used + length + samples + 2 > array.length) {
      // Shaders keep the old array for as long as they need it.
      array =
          new int
              [Math.max(
                  FIRST_SIZE,
                  2 * Math.max(array.length, 2 * Integer.highestOneBit(length + samples)))];
      slots = new int[SLOTS];
      forget();
    }
    slots[slot] = used;
    System.arraycopy(key, 0, array, used, length);
    int table = used + length;
    sample(table, samples, length);
    used = table + samples + 2;
    return table;
  }

  private int describe(Paint.Ramp ramp, Bindings b, int samples) {
    int length = 3 + 2 * ramp.stops().size();
    work.spend(4L * length);
    if (key.length < length) {
      key = new int[2 * length];
    }
    double offset = 0;
    opaque = true;
    for (int i = 0; i < ramp.stops().size(); i++) {
      Paint.Stop stop = ramp.stops().get(i);
      offset = Gradients.offset(stop, b, offset);
      key[3 + 2 * i] = Float.floatToRawIntBits((float) offset);
      key[4 + 2 * i] = b.argb(stop.colour());
      opaque &= key[4 + 2 * i] >>> 24 == 255;
    }
    reach = ramp.spread() == Paint.Spread.PAD ? Math.max(1, offset) : 1;
    key[0] = length;
    key[1] = samples;
    key[2] = Float.floatToRawIntBits((float) reach);
    return length;
  }

  private boolean matches(int at, int length) {
    for (int i = 0; i < length; i++) {
      if (array[at + i] != key[i]) {
        return false;
      }
    }
    return true;
  }

  private void sample(int table, int samples, int length) {
    int next = 0;
    double from = 0;
    int colour = key[4];
    for (int at = 3; at < length; at += 2) {
      double to = Float.intBitsToFloat(key[at]) / reach * samples - 0.5;
      int end = (int) Math.min(samples, Math.ceil(to));
      if (end > next) {
        blend(table + 1, next, end, from, 1 / (to - from), colour, key[at + 1]);
        next = end;
      }
      from = to;
      colour = key[at + 1];
    }
    array[table] = Argb.premultiply(key[4]);
    Arrays.fill(array, table + 1 + next, table + samples + 2, Argb.premultiply(colour));
  }

  private void blend(int table, int first, int end, double from, double step, int a, int b) {
    int[] out = array;

    int weight = (int) (Math.max(0, Math.min(1, (first - from) * step)) * 0x1p24) + (1 << 15);
    int increase = (int) (Math.max(0, Math.min(1, step)) * 0x1p24);
    for (int i = first; i < end; i++, weight += increase) {
      int straight = Argb.between(a, b, Math.min(256, weight >> 16));
      out[table + i] = opaque ? straight : Argb.premultiply(straight);
    }
  }
}
