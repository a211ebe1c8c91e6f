package dev.pathvm.compiler.optimise;

import dev.pathvm.vm.internal.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Lists of ints, one for each key below a bound, that keep the order in which they were filled. */
public final class Buckets {
  private final int[] first;
  private final int[] last;
  private final int[] sizes;
  private final IntList values = new IntList();
  private int[] next = new int[16];

  public Buckets(int keys) {
    first = new int[keys];
    last = new int[keys];
    sizes = new int[keys];
    Arrays.fill(first, -1);
  }

  public void add(int key, int value) {
    int entry = values.size();
    values.add(value);
    if (entry == next.length) {
      next = Arrays.copyOf(next, 2 * entry);
    }
    next[entry] = -1;
    if (first[key] < 0) {
      first[key] = entry;
    } else {
      next[last[key]] = entry;
    }
    last[key] = entry;
    sizes[key]++;
  }

  public int size(int key) {
    return sizes[key];
  }

  public void forEach(int key, IntConsumer action) {
    for (int entry = first[key]; entry >= 0; entry = next[entry]) {
      action.accept(values.get(entry));
    }
  }
}
