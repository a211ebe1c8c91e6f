package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.plan.KeptCoverage;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Coverage;
import dev.pathvm.runtime.raster.DisplayList;
import dev.pathvm.runtime.raster.Item;

/**
 * Makes the items of fills and strokes: from glyph masks, from the coverage that an instance has
 * kept, or from an outline's edges.
 */
final class Fills {
  /** The bounds in pixels of the outline that was last located. */
  final Box located = new Box();

  private final Walk walk;
  private final DisplayList list;
  private final Paints paints;
  private final Labels labels;
  private final Coverage.Maker maker = new Coverage.Maker();

  Fills(Walk walk, DisplayList list, Paints paints, Labels labels) {
    this.walk = walk;
    this.list = list;
    this.paints = paints;
    this.labels = labels;
  }

  /**
   * Sets a box to the whole pixels that an op may change, and unless this is a survey adds its
   * item.
   *
   * @param direct whether it is drawn on the target itself, and not in a filter or a pattern
   */
  void draw(Op op, double fade, boolean surveying, boolean direct, Box bounds) {
    if (labels.draw(op, fade, surveying, bounds)) {
      return;
    }
    KeptCoverage coverage = walk.state().coverage();
    KeptCoverage.Entry kept = direct ? coverage.find(op) : null;
    int edges = list.edgeMark();
    if (kept != null) {
      bounds.set(kept.bounds);
      if (!surveying) {
        walk.work.spend(4 * Work.POINT);
        Item item = add(op, bounds);
        item.coverage = kept.coverage;
        paint(item, op, fade * kept.density, bounds, edges);
      }
      return;
    }
    Polygons outline = walk.outline(op, surveying);
    if (locate(outline, walk.viewport().transform, bounds) && !surveying) {
      Item item = add(op, outline, walk.viewport().transform, bounds);
      if (direct) {
        coverage.offer(op, item, bounds, outline.density, maker);
      }
      paint(item, op, fade * outline.density, bounds, edges);
    }
  }

  /** Gives the last item its paint, or drops it with its edges if that shows nothing. */
  private void paint(Item item, Op op, double opacity, Box bounds, int edges) {
    int before = list.size() - 1;
    if (!paints.load(item, op.paint(), opacity, bounds)) {
      list.truncate(before, edges);
    }
  }

  /** Sets a box to the whole pixels that show of an outline, and returns whether there are any. */
  boolean locate(Polygons outline, Affine transform, Box pixels) {
    transform.map(outline.bounds, located);
    if (!pixels.set(located).intersect(walk.viewport().clip).hasArea()) {
      pixels.clear();
      return false;
    }
    pixels.set(
        Math.floor(pixels.left),
        Math.floor(pixels.top),
        Math.ceil(pixels.right),
        Math.ceil(pixels.bottom));
    return true;
  }

  /** Adds an item, as yet without a paint, for the outline that was last located. */
  Item add(Op op, Polygons outline, Affine transform, Box pixels) {
    Item item = add(op, pixels);
    list.edges.list(item, outline, transform, located, walk.viewport().clip, pixels);
    return item;
  }

  private Item add(Op op, Box pixels) {
    Item item = list.add();
    item.step = op.step;
    item.setBounds(pixels);
    return item;
  }
}
