package dev.pathvm.runtime.region;

/** Sorts ints by a number, packed in longs. The JDK's sort may allocate, and this one does not. */
final class Keys {
  private Keys() {}

  /** A key that orders by {@code value}, as a float, and then by an item that is not negative. */
  static long of(double value, int item) {
    int bits = Float.floatToRawIntBits((float) value + 0f);
    return of(bits ^ ((bits >> 31) >>> 1), item);
  }

  static long of(int rank, int item) {
    return ((long) rank << 32) | item;
  }

  static int item(long key) {
    return (int) key;
  }

  /** Shell's sort, with gaps that shrink by Tokuda's ratio of 9 to 4. */
  static void sort(long[] keys, int count) {
    for (int gap = count; gap > 1; ) {
      gap = gap < 16 ? 1 : (int) (gap * 4L / 9) | 1;
      for (int i = gap; i < count; i++) {
        long key = keys[i];
        int at = i;
        for (; at >= gap && keys[at - gap] > key; at -= gap) {
          keys[at] = keys[at - gap];
        }
        keys[at] = key;
      }
    }
  }
}
