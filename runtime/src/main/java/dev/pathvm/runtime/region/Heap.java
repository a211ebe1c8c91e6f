package dev.pathvm.runtime.region;

import dev.pathvm.runtime.geometry.Work;
import java.util.Arrays;

/**
 * A priority queue of pairs of ints, by a key and then a tie-breaker, in arrays that are reused.
 */
final class Heap {
  private double[] keys = new double[32];
  private long[] pairs = new long[16];
  private int size;
  private final Work work;

  Heap(Work work) {
    this.work = work;
  }

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double key() {
    return keys[0];
  }

  double tie() {
    return keys[1];
  }

  int first() {
    return (int) (pairs[0] >> 32);
  }

  int second() {
    return (int) pairs[0];
  }

  void add(double key, double tie, int first, int second) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, work.room(size + 1));
      keys = Arrays.copyOf(keys, 2 * pairs.length);
    }
    int at = size++;
    for (int parent = (at - 1) / 2; at > 0 && !precedes(parent, key, tie); parent = (at - 1) / 2) {
      put(at, keys[2 * parent], keys[2 * parent + 1], pairs[parent]);
      at = parent;
    }
    put(at, key, tie, ((long) first << 32) | second);
  }

  void remove() {
    size--;
    double key = keys[2 * size];
    double tie = keys[2 * size + 1];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(child + 1, keys[2 * child], keys[2 * child + 1])) {
        child++;
      }
      if (!precedes(child, key, tie)) {
        break;
      }
      put(at, keys[2 * child], keys[2 * child + 1], pairs[child]);
      at = child;
    }
    put(at, key, tie, pairs[size]);
  }

  private boolean precedes(int entry, double key, double tie) {
    return keys[2 * entry] < key || (keys[2 * entry] == key && keys[2 * entry + 1] <= tie);
  }

  private void put(int at, double key, double tie, long pair) {
    keys[2 * at] = key;
    keys[2 * at + 1] = tie;
    pairs[at] = pair;
  }
}
