package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;

/** Finds the true outline of all that a scene, or one part of it, covers. */
public final class Silhouette {
  /** Asks for all that is painted. */
  public static final int WHOLE = -1;

  /** Stands for the part once the walk is inside it, where touch areas count too. */
  private static final int INSIDE = -2;

  /**
   * The pixels across at which it is traced. Chords lie within 1/16 of one, so even a circle of a
   * hundredth of its width loses under 0.06% of its area.
   */
  private static final double ACROSS = 1 << 15;

  /** The fewest pixels across from which a size can be told. */
  private static final double ROUGH = 8;

  private final Walk walk = new Walk();
  private final ClipStack clips = new ClipStack(walk.work);
  private final Overlay union = new Overlay(walk.work);
  private final Overlay intersection = new Overlay(walk.work);
  private final Polygons operand = new Polygons(walk.work);
  private final Polygons result = new Polygons(walk.work);
  private final Shading shading = new Shading(walk.work, (part, colours) -> {});
  private final Affine transform = new Affine();
  private final Affine identity = new Affine();
  private final Affine unused = new Affine();
  private final Box shown = new Box();
  private final Box unclipped = new Box();
  private final Box bounds = new Box();
  private final Box box = new Box();

  /** Creates one with empty buffers. */
  public Silhouette() {}

  /**
   * Returns the outline of a part, by its index, in the shape's units. Good until the next call.
   */
  public Polygons of(SceneState state, int part) {
    try {
      // A rough pass finds the size, which says how finely to flatten. It can miss what is tiny.
      double scale = 1;
      pass(state, part, scale, shown.everything());
      while (scale < ACROSS && !(size(unclipped) > ROUGH)) {
        scale *= ACROSS / ROUGH;
        pass(state, part, scale, shown);
      }
      if (!(size(bounds) > 0)) {
        result.clear();
        return result;
      }
      double zoom = Math.scalb(ACROSS, -Math.getExponent(size(bounds)));
      shown.set(bounds).grow(1 + size(bounds));
      scale *= zoom;
      pass(
          state,
          part,
          scale,
          shown.set(zoom * shown.left, zoom * shown.top, zoom * shown.right, zoom * shown.bottom));
      union.combine(Path.Combined.Operator.UNION, operand);
      transform.set(1 / scale, 0, 0, 1 / scale, 0, 0);
      return ClipStack.map(operand, transform, result);
    } finally {
      walk.end();
    }
  }

  private static double size(Box box) {
    return Math.max(box.width(), box.height());
  }

  private void pass(SceneState state, int part, double scale, Box view) {
    unclipped.clear();
    union.clear();
    clips.clear();
    bounds.clear();
    transform.set(scale, 0, 0, scale, 0, 0);
    if (walk.begin(state, transform, view, 0)) {
      content(state.plan.root(), part);
    }
  }

  private void content(Op block, int wanted) {
    for (int i = block.content; i < block.end; i = walk.op(i).end) {
      Op op = walk.op(i);
      if (op.kind == Op.Kind.DRAW || op.kind == Op.Kind.TOUCH_AREA) {
        if (op.kind == Op.Kind.DRAW ? wanted < 0 : wanted == INSIDE) {
          add(op);
        }
      } else if (op.node instanceof Node.Transformed moved) {
        if (walk.push(moved.matrix())) {
          content(op, wanted);
          walk.pop();
        }
      } else if (op.kind == Op.Kind.CLIP) {
        clips.push(trace(op), walk.viewport().transform);
        content(op, wanted);
        clips.pop();
      } else if (!walk.isOff(op)) {
        content(op, op.kind == Op.Kind.PART && op.part == wanted ? INSIDE : wanted);
      }
    }
  }

  /** It passes the kept outlines by, as these are far finer than drawing wants. */
  private Polygons trace(Op op) {
    walk.work.enter(op.step);
    return walk.tracer.trace(
        op.path, op.rule, op.pen, walk.bindings(), walk.viewport(), null, false);
  }

  private void add(Op op) {
    Polygons outline = trace(op);
    if (outline.loops == 0 || (op.kind == Op.Kind.DRAW && isInvisible(op.paint(), outline))) {
      return;
    }
    box.set(ClipStack.map(outline, walk.viewport().transform, operand).bounds);
    unclipped.add(box);
    if (clips.cuts(box)) {
      intersection.clear();
      intersection.add(operand, operand.evenOdd, false);
      clips.addTo(intersection, box, identity);
      intersection.combine(Path.Combined.Operator.INTERSECTION, operand);
    }
    bounds.add(operand.bounds);
    union.add(operand, operand.evenOdd, false);
  }

  private boolean isInvisible(Paint moved, Polygons outline) {
    Paint paint = Shading.unwrap(moved, walk.bindings(), unused.reset());
    return shading.load(paint, walk.bindings(), outline.bounds, Double.POSITIVE_INFINITY)
        == Shading.Kind.NOTHING;
  }
}
