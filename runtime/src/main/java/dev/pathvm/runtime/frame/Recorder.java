package dev.pathvm.runtime.frame;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.effect.FilterSpace;
import dev.pathvm.runtime.effect.Filterer;
import dev.pathvm.runtime.effect.GaussianBlur;
import dev.pathvm.runtime.effect.SurfacePool;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Bands;
import dev.pathvm.runtime.raster.DisplayList;
import dev.pathvm.runtime.raster.Item;
import dev.pathvm.runtime.raster.Surface;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a plan into a display list. Each method adds to a box the whole pixels that its op may
 * change, which is all that a layer around it needs.
 *
 * <p>An opacity is handed down as a fade for as long as there is only one thing to fade.
 */
final class Recorder {
  /** The scratch space of one filter or pattern that is being drawn apart. */
  private static final class Apart {
    final FilterSpace space = new FilterSpace();
    final LayerCache.Key key = new LayerCache.Key();
    final Box needed = new Box();
  }

  private final Walk walk;
  private final DisplayList list;
  private final Bands bands;
  private final SurfacePool pool;
  private final LayerCache layers;
  private final Filterer filterer;
  private final Paints paints;
  private final Labels labels;
  private final Polygons rectangle;
  private final Fills fills;
  private final List<Apart> aparts = new ArrayList<>();
  private final Box box = new Box();
  private final Box window = new Box();
  private @Nullable History history;
  private boolean surveying;
  private int apart;

  /**
   * The items that have been started and are not complete. While there are none, the list can be
   * played.
   */
  private int open;

  /** The length of the list when that was last so. */
  private int complete;

  Recorder(Walk walk, DisplayList list, Bands bands, SurfacePool pool, LayerCache layers) {
    this.walk = walk;
    this.list = list;
    this.bands = bands;
    this.pool = pool;
    this.layers = layers;
    GaussianBlur blur = new GaussianBlur(walk.work, pool);
    filterer = new Filterer(walk.work, pool, blur);
    paints = new Paints(walk, list, layers, blur, this::tile);
    labels = new Labels(walk, list, paints);
    fills = new Fills(walk, list, paints, labels);
    rectangle = new Polygons(walk.work);
  }

  /** Records the whole scene, or with a history the ops that it does not pass over. */
  void record(double opacity, @Nullable History newHistory) {
    history = newHistory;
    surveying = newHistory != null && newHistory.isSurveying();
    apart = 0;
    open = 0;
    complete = 0;
    record(walk.state().plan.root(), opacity, walk.borrowBox());
    walk.returnBox();
  }

  /** Plays all that is complete, and empties the list. */
  void flush() {
    list.truncate(Math.min(complete, list.size()), list.edgeMark());
    complete = 0;
    bands.finish();
    release();
  }

  /** Says that no item holds a shader or a layer any more. */
  void release() {
    paints.release();
    labels.release();
    layers.release();
  }

  private void record(Op op, double fade, Box into) {
    if (history != null && history.skips(op, into)) {
      return;
    }
    Box bounds = walk.borrowBox();
    boolean layered = false;
    if (op.kind == Op.Kind.DRAW) {
      fills.draw(op, fade, surveying, apart == 0, bounds);
    } else if (!walk.isOff(op)) {
      layered = block(op, fade, bounds);
    }
    if (surveying) {
      requireNonNull(history).note(op, bounds, layered);
    } else if (open == 0) {
      complete = list.size();
      if (list.isLong() || layers.isOverBudget() || labels.isOverBudget()) {
        flush();
      } else if (bands.wantsItems()) {
        bands.publish();
      }
    }
    into.add(bounds);
    walk.returnBox();
  }

  /** Returns whether the op is a clip that needs a layer. */
  private boolean block(Op op, double fade, Box bounds) {
    walk.work.spend(Work.POINT);
    switch (op.kind) {
      case DRAW, TOUCH_AREA -> {}
      case ROOT -> content(op, fade, op.blends, BlendMode.NORMAL, bounds);
      case SWITCHED, PART -> content(op, fade, false, BlendMode.NORMAL, bounds);
      case OPACITY ->
          content(
              op,
              fade * walk.bindings().share(((Node.Opacity) op.node).amount()),
              op.blends,
              BlendMode.NORMAL,
              bounds);
      case BLEND -> content(op, fade, op.blends, ((Node.Blend) op.node).mode(), bounds);
      case TRANSFORMED -> {
        if (walk.push(((Node.Transformed) op.node).matrix())) {
          content(op, fade, false, BlendMode.NORMAL, bounds);
          walk.pop();
        }
      }
      case MASK -> mask(op, (Node.Mask) op.node, fade, bounds);
      case FILTER -> filter(op, (Node.Filter) op.node, fade, bounds);
      case CLIP -> {
        return clip(op, fade, bounds);
      }
    }
    return false;
  }

  private void content(Op op, double fade, boolean isolated, BlendMode mode, Box bounds) {
    if (!isolated && mode == BlendMode.NORMAL && (fade == 1 || op.children == 1)) {
      children(op.content, op.end, fade, bounds);
      return;
    }
    Item layer = start(op, Item.Kind.LAYER, fade);
    layer.mode = mode;
    children(op.content, op.end, 1, bounds);
    finish(layer, bounds);
  }

  private void children(int from, int to, double fade, Box bounds) {
    for (int i = from; i < to; ) {
      Op child = walk.op(i);
      record(child, fade, bounds);
      i = child.end;
    }
  }

  private Item start(Op op, Item.Kind kind, double fade) {
    Item item = list.add();
    item.kind = kind;
    item.step = op.step;
    item.weight = Paints.weight(fade);
    open++;
    return item;
  }

  private void finish(Item item, Box bounds) {
    item.end = list.size();
    item.setBounds(bounds);
    if (bounds.hasArea()) {
      walk.work
          .limits()
          .check(
              Limit.CANVAS_PIXELS,
              (long) open * (long) bounds.width(),
              "holding the layers of this frame");
    }
    open--;
  }

  private boolean clip(Op op, double fade, Box bounds) {
    Viewport viewport = walk.viewport();
    Polygons outline = walk.outline(op, true);
    if (!fills.locate(outline, viewport.transform, window)) {
      return false;
    }
    if (Clips.isRectangle(outline, viewport.transform)) {
      if (walk.push(viewport.transform, box.set(fills.located).intersect(viewport.clip))) {
        content(op, fade, op.blends, BlendMode.NORMAL, bounds);
        walk.pop();
      }
      return false;
    }
    Item layer = start(op, Item.Kind.LAYER, fade);
    inside(op, window, bounds);
    outline = walk.outline(op, true);
    walk.work.spend(outline.points);
    boolean cuts = bounds.hasArea() && !Clips.holds(outline, viewport, bounds);
    if (cuts && !surveying && fills.locate(outline, viewport.transform, window)) {
      list.edges.list(layer, outline, viewport.transform, fills.located, window, window);
    } else if (fade == 1 && !op.blends) {
      layer.kind = Item.Kind.GROUP;
    }
    finish(layer, bounds);
    return cuts;
  }

  /** Records a block's content within some whole pixels. */
  private void inside(Op op, Box pixels, Box bounds) {
    if (walk.push(walk.viewport().transform, box.set(pixels).intersect(walk.viewport().clip))) {
      children(op.content, op.end, 1, bounds);
      walk.pop();
    }
  }

  private void mask(Op op, Node.Mask mask, double fade, Box bounds) {
    Item layer = start(op, Item.Kind.MASK, fade);
    layer.luminance = mask.channel() == Node.Mask.Channel.LUMINANCE;
    layer.inverted = mask.inverted();
    Box through = walk.borrowBox();
    children(op.index + 1, op.content, 1, through);
    layer.content = list.size();
    inside(op, mask.inverted() ? through.everything() : through, bounds);
    walk.returnBox();
    finish(layer, bounds);
  }

  private void filter(Op op, Node.Filter filter, double fade, Box bounds) {
    Viewport viewport = walk.viewport();
    Apart scratch = enter(op, viewport.transform, window.set(viewport.clip).snap());
    FilterSpace space = scratch.space.choose(filter, walk.bindings(), viewport.transform);
    Surface result = layers.find(scratch.key);
    if (result == null) {
      scratch.needed.set(
          filterer.needed(filter, walk.bindings(), space, space.cover(scratch.key.window, box)));
      Surface content = drawApart(op, space.transform, scratch.needed, false);
      walk.work.enter(op.step);
      result =
          layers.keep(
              scratch.key,
              filterer.run(
                  filter, walk.bindings(), space, content, space.cover(scratch.key.window, box)));
    }
    if (!result.bounds(box).isEmpty() && !filter.steps().isEmpty()) {
      // The shader fades the result's own sides, so the outline must not.
      space.toTarget.map(box, window);
      if (fills.locate(rectangle.set(window.snap()), space.transform.reset(), bounds)
          && !surveying) {
        Item item = fills.add(op, rectangle, space.transform, bounds);
        item.shader = paints.picture(result, space.fromTarget);
        item.weight = Paints.weight(fade);
      }
    }
    apart--;
  }

  private Surface tile(Op root, Affine transform, Box pixels) {
    LayerCache.Key key = enter(root, transform, pixels).key;
    Surface found = layers.find(key);
    Surface tile =
        found != null ? found : layers.keep(key, drawApart(root, key.transform, key.window, true));
    apart--;
    return tile;
  }

  private Apart enter(Op op, Affine transform, Box pixels) {
    if (apart == aparts.size()) {
      aparts.add(new Apart());
    }
    Apart scratch = aparts.get(apart++);
    scratch
        .key
        .of(op, walk.state().id, walk.state().lastChange(op.wholeMask))
        .transform
        .set(transform);
    scratch.key.window.set(pixels);
    return scratch;
  }

  /**
   * Draws an op's content on a surface of all of some pixels, or of only those of them that it
   * touches.
   */
  private Surface drawApart(Op op, Affine transform, Box pixels, boolean all) {
    History outer = history;
    boolean wasSurveying = surveying;
    int size = list.size();
    int edges = list.edgeMark();
    history = null;
    surveying = false;
    open++;
    // A tile that is too large is refused before anything is recorded for it.
    Box bounds = walk.borrowBox();
    Surface surface = pool.take(all ? pixels : bounds);
    if (pixels.hasArea() && walk.push(transform, pixels)) {
      children(op.content, op.end, 1, bounds);
      walk.pop();
    }
    surface = all ? surface : pool.take(bounds);
    if (bounds.hasArea()) {
      bands.playApart(size, surface);
    }
    walk.returnBox();
    list.truncate(size, edges);
    open--;
    history = outer;
    surveying = wasSurveying;
    return surface;
  }
}
