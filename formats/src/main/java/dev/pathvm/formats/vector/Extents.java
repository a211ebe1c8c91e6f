package dev.pathvm.formats.vector;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import java.util.IdentityHashMap;

/** Bounds what nodes paint. A box may hold more, and may be endless. */
final class Extents {
  /** A Gaussian's tail beyond this many deviations changes no pixel. */
  private static final double DEVIATIONS = 3.5;

  private final Tracer tracer;
  private final Bindings bindings;
  private final IdentityHashMap<Node, Box> known = new IdentityHashMap<>();

  Extents(Sheet sheet) {
    tracer = sheet.tracer;
    bindings = sheet.bindings;
  }

  /** Returns a new box. */
  Box of(Node node) {
    Box box = known.get(node);
    if (box == null) {
      box = measure(node);
      known.put(node, box);
    }
    return new Box().set(box);
  }

  private Box measure(Node node) {
    Box box = new Box();
    if (node instanceof Node.Group group) {
      group.children().forEach(child -> box.add(of(child)));
    } else if (node instanceof Node.Draw draw) {
      tracer.curves(draw.path(), bindings).bounds(0, box);
      double reach =
          node instanceof Node.Stroke stroke ? LineStyle.of(stroke.pen(), bindings).reach() : 0;
      return reach > 0 && !box.isEmpty() ? box.grow(reach) : box;
    } else if (node instanceof Node.Transformed moved) {
      new Affine().prepend(moved.matrix(), bindings).map(of(moved.content()), box);
    } else if (node instanceof Node.Filter filter) {
      return filtered(filter);
    } else if (node instanceof Node.Block block
        && !(node instanceof Node.Switched switched && !bindings.isOn(switched.gate()))) {
      return of(block.content());
    }
    return box;
  }

  private Box filtered(Node.Filter filter) {
    Box box = of(filter.content());
    if (filter.steps().stream().map(Effect.Step::effect).anyMatch(Extents::paintsEmptiness)) {
      box.everything();
    } else if (!box.isEmpty()) {
      box.grow(reach(filter));
    }
    return filter.region() == null ? box : box.intersect(bindings.box(filter.region(), new Box()));
  }

  private static boolean paintsEmptiness(Effect effect) {
    return effect instanceof Effect.Flood
        || effect instanceof Effect.ColourMatrix
        || effect instanceof Effect.Transfer
        || effect instanceof Effect.Arithmetic;
  }

  /** The furthest that a filter carries a colour. */
  double reach(Node.Filter filter) {
    double reach = 0;
    for (Effect.Step step : filter.steps()) {
      if (step.effect() instanceof Effect.Blur blur) {
        reach += DEVIATIONS * size(blur.deviation());
      } else if (step.effect() instanceof Effect.Offset offset) {
        reach += size(offset.by());
      } else if (step.effect() instanceof Effect.Shadow shadow) {
        reach += size(shadow.offset()) + DEVIATIONS * size(shadow.deviation());
      } else if (step.effect() instanceof Effect.Morphology morphology) {
        reach += size(morphology.radius());
      }
    }
    return reach;
  }

  private double size(int pair) {
    double size = Math.max(Math.abs(bindings.x(pair)), Math.abs(bindings.y(pair)));
    return Double.isFinite(size) ? size : 0;
  }
}
