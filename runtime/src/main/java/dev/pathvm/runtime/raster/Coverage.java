package dev.pathvm.runtime.raster;

import java.util.Arrays;

/**
 * How much of each pixel a polygon covers, kept as runs so that it can be painted again without its
 * edges.
 *
 * <p>An entry is a row, a column and a weight, from the top bits down. Its run ends where the next
 * entry starts, and each row ends with a weight of 0.
 */
public final class Coverage {
  static final int WEIGHT_BITS = 9;
  static final int COLUMN_BITS = 12;
  static final int WEIGHT = (1 << WEIGHT_BITS) - 1;
  static final int COLUMN = (1 << COLUMN_BITS) - 1;
  private static final int MOST_ROWS = 1 << (Integer.SIZE - WEIGHT_BITS - COLUMN_BITS);

  /** Makes coverages. It owns the scratch memory of one thread. */
  public static final class Maker implements RunSink {
    private final Cells cells = new Cells();
    private int[] entries = new int[256];
    private int size;
    private int left;
    private int top;

    public Maker() {}

    /** Whether an item is small enough to be kept, and has few enough edges. */
    public static boolean suits(Item item) {
      return item.right - item.left <= COLUMN
          && item.bottom - item.top <= MOST_ROWS
          && item.endEdge - item.firstEdge < 1 << 16;
    }

    /** Measures an item that suits, and returns the ints that its coverage will take. */
    public int measure(Item item) {
      size = 0;
      left = item.left;
      top = item.top;
      cells.cover(item, item.left, item.top, item.right, item.bottom, this);
      return size + item.bottom - item.top + 1;
    }

    @Override
    public void row(int y, int[] runs, int end) {
      if (size + end / 2 + 1 > entries.length) {
        entries = Arrays.copyOf(entries, 2 * (size + end));
      }
      int before = 0;
      for (int i = 0; i <= end; i += 2) {
        int weight = i < end ? RunSink.weight(runs[i + 1]) : 0;
        if (weight != before) {
          entries[size++] =
              ((((y - top) << COLUMN_BITS) | (runs[i] - left)) << WEIGHT_BITS) | weight;
          before = weight;
        }
      }
    }

    /** Stores what was last measured. */
    public void store(Item item, Coverage into) {
      int rows = item.bottom - item.top;
      if (into.capacity() < rows + 1 + size) {
        into.data = new int[(rows + 1 + size) * 3 / 2];
      }
      System.arraycopy(entries, 0, into.data, rows + 1, size);
      for (int row = 0, i = 0; row <= rows; row++) {
        while (i < size && entries[i] >>> (WEIGHT_BITS + COLUMN_BITS) < row) {
          i++;
        }
        into.data[row] = rows + 1 + i;
      }
    }
  }

  /** For each row and one more, the index of its first entry; then the entries. */
  int[] data = new int[0];

  public Coverage() {}

  /** The ints that it holds on to. */
  public int capacity() {
    return data.length;
  }

  /** Hands on the runs within a window of the item that it belongs to. */
  void replay(Item item, int left, int top, int right, int bottom, int[] runs, RunSink sink) {
    for (int y = top; y < bottom; y++) {
      int end = 0;
      runs[0] = left;
      runs[1] = 0;
      for (int i = data[y - item.top], stop = data[y - item.top + 1];
          i < stop && runs[end] < right;
          i++) {
        int x = item.left + ((data[i] >>> WEIGHT_BITS) & COLUMN);
        end += x > left ? 2 : 0;
        runs[end] = Math.max(left, Math.min(x, right));
        runs[end + 1] = (data[i] & WEIGHT) * (RunSink.FULL / 256);
      }
      if (end > 0) {
        sink.row(y, runs, end);
      }
    }
  }
}
