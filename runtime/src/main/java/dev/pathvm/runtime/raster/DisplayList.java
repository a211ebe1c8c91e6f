package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.BlendMode;
import java.util.Arrays;

/**
 * What a frame paints, bottom first, in memory that is reused. Items that hold others come before
 * them.
 */
public final class DisplayList {
  /**
   * With more items or edges than this, a list should be played and emptied, so that it stays
   * small.
   */
  private static final int MANY_ITEMS = 1 << 13;

  private static final int MANY_EDGES = 1 << 17;

  /** An item takes the memory of this many points. */
  private static final int POINTS_PER_ITEM = 2;

  public final Edges edges;

  private final Work work;
  private Item[] items = new Item[0];
  private int size;

  public DisplayList(Work work) {
    this.work = work;
    edges = new Edges(work);
  }

  /** Adds an item that is as yet an empty fill. */
  public Item add() {
    if (size == items.length) {
      Item[] more = Arrays.copyOf(items, work.room(POINTS_PER_ITEM * (size + 1)) / POINTS_PER_ITEM);
      for (int i = size; i < more.length; i++) {
        more[i] = new Item();
      }
      items = more;
    }
    Item item = items[size++];
    item.kind = Item.Kind.FILL;
    item.right = 0;
    item.left = 0;
    item.content = size;
    item.end = size;
    item.shader = null;
    item.edges = null;
    item.coverage = null;
    item.weight = 256;
    item.mode = BlendMode.NORMAL;
    return item;
  }

  public int size() {
    return size;
  }

  /** Drops the items and edges after those that there once were. */
  public void truncate(int itemCount, int edgeMark) {
    size = itemCount;
    edges.end = edgeMark;
  }

  public int edgeMark() {
    return edges.end;
  }

  public boolean isLong() {
    return size > MANY_ITEMS || edges.end > MANY_EDGES * Edges.FIELDS;
  }

  Item[] items() {
    return items;
  }
}
