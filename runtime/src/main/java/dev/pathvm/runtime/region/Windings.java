package dev.pathvm.runtime.region;

import java.util.Arrays;

/** The operands that cover a place, in order, each with its winding number there. */
final class Windings {
  /** An operand in the high half, and its winding number, never zero, in the low. */
  private long[] entries = new long[4];

  private int size;

  int size() {
    return size;
  }

  int operand(int index) {
    return (int) (entries[index] >> 32);
  }

  void clear() {
    size = 0;
  }

  void copy(Windings other) {
    size = other.size;
    if (entries.length <= size) {
      entries = new long[2 * size];
    }
    System.arraycopy(other.entries, 0, entries, 0, size);
  }

  /** Steps over an edge of an operand, which adds 1 or −1 to its winding number. */
  void cross(int operand, int turn, boolean evenOdd) {
    long key = (long) operand << 32;
    int at = -1 - Arrays.binarySearch(entries, 0, size, key);
    if (at < size && operand(at) == operand) {
      int winding = evenOdd ? 0 : (int) entries[at] + turn;
      entries[at] = key | (winding & 0xffffffffL);
      if (winding == 0) {
        System.arraycopy(entries, at + 1, entries, at, --size - at);
      }
      return;
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    System.arraycopy(entries, at, entries, at + 1, size++ - at);
    entries[at] = key | (turn & 0xffffffffL);
  }
}
