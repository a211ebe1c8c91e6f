package dev.pathvm.vm.internal;

import java.util.Arrays;

/** A growing array of ints. For one thread. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  /** Returns the value at {@code index}. */
  public int get(int index) {
    return items[index];
  }

  /** Removes and returns the last value. */
  public int pop() {
    return items[--size];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Removes all values, and keeps the memory. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
