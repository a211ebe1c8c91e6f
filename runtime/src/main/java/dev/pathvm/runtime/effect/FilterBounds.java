package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For each step of a filter, the pixels that are needed of it and those that it can touch. Reused.
 */
public final class FilterBounds {
  /**
   * No filter works further from the origin, which keeps coordinates with their fractions within an
   * int.
   */
  static final double FAR = 1 << 21;

  /** One for each step, after two for the inputs that are no steps. */
  private final List<Box> boxes = new ArrayList<>();

  private final LiveSteps live = new LiveSteps();
  private final Box region = new Box();
  private final Box local = new Box();
  private final Box own = new Box();
  private final Box moved = new Box();

  public FilterBounds() {}

  /** The box of a step, of {@link Effect#SOURCE}, or of {@link Effect#SOURCE_ALPHA}. */
  Box of(int step) {
    return boxes.get(Math.max(step, Effect.SOURCE) + 1);
  }

  private void begin(Node.Filter filter, Bindings b, FilterSpace space) {
    while (boxes.size() <= filter.steps().size()) {
      boxes.add(new Box());
    }
    for (int i = 0; i <= filter.steps().size(); i++) {
      boxes.get(i).clear();
    }
    cut(region.set(-FAR, -FAR, FAR, FAR), filter.region(), b, space);
  }

  private Box cut(Box box, @Nullable Rectangle rectangle, Bindings b, FilterSpace space) {
    if (rectangle != null) {
      space.transform.map(b.box(rectangle, local), own);
      box.intersect(own.isEmpty() ? own : own.snap());
    }
    return box;
  }

  /**
   * Works back from the pixels wanted of the last step, and returns those needed of the content.
   */
  public Box needed(Node.Filter filter, Bindings b, FilterSpace space, Box wanted) {
    begin(filter, b, space);
    if (!filter.steps().isEmpty()) {
      of(filter.steps().size() - 1).set(wanted);
    }
    for (int i = filter.steps().size() - 1; i >= 0; i--) {
      Effect.Step step = filter.steps().get(i);
      Box need = cut(of(i).intersect(region), step.region(), b, space);
      if (need.hasArea()) {
        spread(step.effect(), b, space, moved.set(need), -1);
        for (int k = 0; k < step.inputs().size(); k++) {
          of(step.inputs().get(k)).add(moved);
        }
      }
    }
    return of(Effect.SOURCE).intersect(region);
  }

  /**
   * Works on from the pixels that the content touches, and returns those that the last step can.
   */
  public Box reach(Node.Filter filter, Bindings b, FilterSpace space, Box content) {
    begin(filter, b, space);
    of(Effect.SOURCE).set(content).intersect(region);
    live.find(filter.steps());
    for (int i = 0; i < filter.steps().size(); i++) {
      if (!live.has(i)) {
        continue;
      }
      Effect.Step step = filter.steps().get(i);
      Box reach = of(i);
      for (int k = 0; k < step.inputs().size(); k++) {
        reach.add(of(step.inputs().get(k)));
      }
      if (paintsEverywhere(step.effect(), b)) {
        reach.everything();
      } else if (step.effect() instanceof Effect.Composite composite) {
        confine(composite.operator(), of(step.inputs().get(0)), of(step.inputs().get(1)), reach);
      } else if (!reach.isEmpty()
          && !(step.effect() instanceof Effect.Shadow shadow && shadow.inner())) {
        spread(step.effect(), b, space, reach, 1);
      }
      cut(reach.intersect(region), step.region(), b, space);
    }
    return filter.steps().isEmpty() ? moved.clear() : of(filter.steps().size() - 1);
  }

  private static void confine(Effect.Composite.Operator operator, Box top, Box under, Box reach) {
    switch (operator) {
      case IN -> reach.set(top).intersect(under);
      case OUT -> reach.set(top);
      case ATOP -> reach.set(under);
      case OVER, XOR -> {}
    }
  }

  /** Whether an effect makes something of transparent pixels. */
  private static boolean paintsEverywhere(Effect effect, Bindings b) {
    if (effect instanceof Effect.Flood flood) {
      return b.channel(flood.colour(), 3) > 0;
    } else if (effect instanceof Effect.ColourMatrix matrix) {
      return b.number(matrix.entries().get(19)) > 0;
    } else if (effect instanceof Effect.Transfer transfer) {
      return ColourEffects.apply(transfer.channels().get(3), b, 0) > 0;
    }
    return effect instanceof Effect.Arithmetic sum && b.number(sum.k4()) > 0;
  }

  /** Grows a box by where an effect sends its pixels (1), or by where it takes them from (−1). */
  private void spread(Effect effect, Bindings b, FilterSpace space, Box box, int way) {
    if (effect instanceof Effect.Blur blur) {
      box.spread(
          0,
          0,
          GaussianBlur.reach(space.lengthX(blur.deviation(), b)),
          GaussianBlur.reach(space.lengthY(blur.deviation(), b)));
    } else if (effect instanceof Effect.Offset offset) {
      box.spread(way * space.moveX(offset.by(), b), way * space.moveY(offset.by(), b), 0, 0);
    } else if (effect instanceof Effect.Morphology morphology) {
      box.spread(
          0,
          0,
          Math.rint(space.lengthX(morphology.radius(), b)),
          Math.rint(space.lengthY(morphology.radius(), b)));
    } else if (effect instanceof Effect.Shadow shadow) {
      box.add(
          local
              .set(box)
              .spread(
                  way * space.moveX(shadow.offset(), b),
                  way * space.moveY(shadow.offset(), b),
                  GaussianBlur.reach(space.lengthX(shadow.deviation(), b)),
                  GaussianBlur.reach(space.lengthY(shadow.deviation(), b))));
    }
    box.snap();
  }
}
