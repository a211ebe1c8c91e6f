package dev.pathvm.runtime.probe;

import dev.pathvm.runtime.effect.FilterBounds;
import dev.pathvm.runtime.effect.FilterSpace;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.paint.Images;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.List;

/** Finds the rectangle of pixels that holds a scene, or one part of it. */
public final class Extent {
  /** Asks for all that is painted. */
  public static final int WHOLE = -1;

  /** Stands for the part once the walk is inside it, where touch areas count too. */
  private static final int INSIDE = -2;

  private final Walk walk;
  private final FilterBounds filters = new FilterBounds();
  private final List<FilterSpace> spaces = new ArrayList<>();
  private final Facet facet = new Facet();
  private final Affine matrix = new Affine();
  private final Box everything = new Box().everything();
  private final Box box = new Box();
  private final Box painted = new Box();
  private final Box part = new Box();
  private int filterDepth;

  public Extent(Walk walk) {
    this.walk = walk;
  }

  /**
   * Sets a box to the bounds of a part, by its index, or of {@link #WHOLE}, once the walk has
   * begun.
   */
  public Box find(int wanted, Box into) {
    filterDepth = 0;
    add(walk.state().plan.root(), wanted, into.clear());
    return into;
  }

  private void add(Op op, int wanted, Box into) {
    walk.work.spend(Work.POINT);
    switch (op.kind) {
      case DRAW -> {
        if (wanted < 0 && !outline(op).isEmpty()) {
          into.add(box.intersect(painted(op.paint())));
        }
      }
      case TOUCH_AREA -> into.add(wanted == INSIDE ? outline(op) : box.clear());
      case CLIP -> within(outline(op), op, wanted, into);
      case MASK -> {
        Box through = walk.borrowBox();
        children(op.index + 1, op.content, WHOLE, through);
        within(((Node.Mask) op.node).inverted() ? walk.viewport().clip : through, op, wanted, into);
        walk.returnBox();
      }
      case TRANSFORMED -> {
        if (walk.push(((Node.Transformed) op.node).matrix())) {
          children(op.content, op.end, wanted, into);
          walk.pop();
        }
      }
      case PART -> children(op.content, op.end, op.part == wanted ? INSIDE : wanted, into);
      case FILTER -> {
        if (wanted < 0) {
          filter(op, (Node.Filter) op.node, wanted, into);
        } else {
          children(op.content, op.end, wanted, into);
        }
      }
      case ROOT, SWITCHED, OPACITY, BLEND ->
          children(op.content, walk.isOff(op) ? op.content : op.end, wanted, into);
    }
  }

  private void children(int from, int to, int wanted, Box into) {
    for (int i = from; i < to; i = walk.op(i).end) {
      add(walk.op(i), wanted, into);
    }
  }

  private void within(Box clip, Op op, int wanted, Box into) {
    if (walk.push(walk.viewport().transform, clip)) {
      children(op.content, op.end, wanted, into);
      walk.pop();
    }
  }

  private void filter(Op op, Node.Filter filter, int wanted, Box into) {
    if (filterDepth == spaces.size()) {
      spaces.add(new FilterSpace());
    }
    FilterSpace space =
        spaces.get(filterDepth++).choose(filter, walk.bindings(), walk.viewport().transform);
    Box content = walk.borrowBox();
    walk.work.spend(64L * filter.steps().size());
    if (walk.push(
        space.transform,
        walk.viewport().clip.isFinite()
            ? filters.needed(filter, walk.bindings(), space, space.cover(walk.viewport().clip, box))
            : everything)) {
      children(op.content, op.end, wanted, content);
      walk.pop();
    }
    space.toTarget.map(filters.reach(filter, walk.bindings(), space, content), box);
    into.add(box.intersect(walk.viewport().clip));
    walk.returnBox();
    filterDepth--;
  }

  /** Sets {@link #box} to the tight bounds of what shows of an op's outline. */
  private Box outline(Op op) {
    Polygons outline = walk.outline(op);
    Affine m = walk.viewport().transform;
    box.clear();
    for (int i = 0; i < 2 * outline.points; i += 2) {
      box.add(m.x(outline.xy[i], outline.xy[i + 1]), m.y(outline.xy[i], outline.xy[i + 1]));
    }
    return box.intersect(walk.viewport().clip);
  }

  /** Bounds of where a paint is not transparent, among the pixels of {@link #box}. */
  private Box painted(Paint given) {
    Bindings b = walk.bindings();
    matrix.set(walk.viewport().transform);
    Paint paint = given;
    for (; paint instanceof Paint.Transformed moved; paint = moved.paint()) {
      matrix.prepend(moved.matrix(), b);
    }
    painted.clear();
    if (paint instanceof Paint.Colour colour) {
      return b.channel(colour, 3) > 0 ? everything : painted;
    } else if (paint instanceof Paint.Gradient gradient) {
      return shows(gradient.ramp(), b) ? everything : painted;
    } else if (paint instanceof Paint.Image image && image.spread() == null) {
      if (Images.place(image, b.bitmap(image), b, part)) {
        matrix.map(part, painted);
      }
    } else if (paint instanceof Paint.Triangles triangles) {
      walk.work.spend(8L * Work.POINT * triangles.triangles().size());
      for (int i = 0; i < triangles.triangles().size(); i++) {
        if (facet.load(triangles.triangles().get(i), b.values) && !facet.isInvisible()) {
          part.clear();
          for (int corner = 0; corner < 3; corner++) {
            part.add(
                matrix.x(facet.xs[corner], facet.ys[corner]),
                matrix.y(facet.xs[corner], facet.ys[corner]));
          }
          painted.add(part.intersect(box));
        }
      }
    } else {
      return everything;
    }
    return painted;
  }

  private boolean shows(Paint.Ramp ramp, Bindings b) {
    walk.work.spend(ramp.stops().size());
    for (int i = 0; i < ramp.stops().size(); i++) {
      if (b.channel(ramp.stops().get(i).colour(), 3) > 0) {
        return true;
      }
    }
    return false;
  }
}
