package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.geometry.Box;
import java.util.Arrays;

/** A few rectangles of whole pixels that do not overlap. Reused. */
public final class Region {
  private static final int MOST = 16;

  /** A rectangle of its own costs about as much as painting this many pixels. */
  private static final double OVERHEAD = 512;

  private final Box[] boxes = new Box[MOST];
  private final Box joined = new Box();
  private final Box trial = new Box();
  private int count;

  public Region() {
    Arrays.setAll(boxes, i -> new Box());
  }

  public int count() {
    return count;
  }

  public Box box(int index) {
    if (index < 0 || index >= count) {
      throw new IndexOutOfBoundsException(
          "there are " + count + " rectangles, so none has the index " + index);
    }
    return boxes[index];
  }

  void clear() {
    count = 0;
  }

  /** Grows to hold a box. Rectangles that overlap, or nearly do, become one. */
  void add(Box box) {
    if (!box.hasArea()) {
      return;
    }
    joined.set(box);
    for (int other = partner(); other >= 0; other = partner()) {
      joined.add(boxes[other]);
      boxes[other].set(boxes[--count]);
    }
    boxes[count++].set(joined);
  }

  /** The rectangle that {@link #joined} should take in, or −1. */
  private int partner() {
    int best = -1;
    double least = count == MOST ? Double.POSITIVE_INFINITY : OVERHEAD;
    for (int i = 0; i < count; i++) {
      if (trial.set(joined).intersect(boxes[i]).hasArea()) {
        return i;
      }
      trial.set(joined).add(boxes[i]);
      double waste = area(trial) - area(joined) - area(boxes[i]);
      if (waste < least) {
        least = waste;
        best = i;
      }
    }
    return best;
  }

  private static double area(Box box) {
    return box.width() * box.height();
  }

  boolean meets(int left, int top, int right, int bottom) {
    for (int i = 0; i < count; i++) {
      Box box = boxes[i];
      if (left < box.right && box.left < right && top < box.bottom && box.top < bottom) {
        return true;
      }
    }
    return false;
  }
}
