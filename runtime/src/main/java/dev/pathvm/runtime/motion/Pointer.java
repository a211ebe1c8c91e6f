package dev.pathvm.runtime.motion;

import dev.pathvm.runtime.Part;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Plan;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which parts a pointer is over, and which it went down on. */
public final class Pointer {
  /** A probe's buffers are too large to have one for each button. */
  private static final ThreadLocal<Probe> PROBES =
      new ThreadLocal<>() {
        @Override
        protected Probe initialValue() {
          return new Probe();
        }
      };

  private final ShapeInstance instance;
  private final Placement unmoved = new Placement();

  /** These are by a part's index. A pointer is also over the parts around the topmost. */
  private final boolean[] over;

  private final boolean[] held;
  private @Nullable Part top;
  private boolean down;

  Pointer(ShapeInstance instance) {
    this.instance = instance;
    over = new boolean[instance.shape().parts().size()];
    held = new boolean[over.length];
  }

  /** The innermost part under the pointer. */
  public @Nullable Part top() {
    return top;
  }

  boolean isDown() {
    return down;
  }

  boolean isOver(int part) {
    return over[part];
  }

  /** Whether it went down on a part, and is still over it. */
  boolean presses(int part) {
    return held[part] && over[part];
  }

  /** The innermost part that it presses. */
  @Nullable Part pressed() {
    List<Part> parts = instance.shape().parts();
    Part found = null;
    for (int i = 0; i < over.length; i++) {
      if (presses(i) && (found == null || encloses(found, parts.get(i)))) {
        found = parts.get(i);
      }
    }
    return found;
  }

  /** Moves to a point of the shape; NaN is nowhere. */
  void move(float x, float y) {
    Arrays.fill(over, false);
    top = null;
    if (over.length == 0 || !Float.isFinite(x + y)) {
      return;
    }
    Probe probe = PROBES.get();
    List<Part> parts = instance.shape().parts();
    Part found = probe.partAt(instance, unmoved, x, y);
    // What is in no part, such as a label or a gloss, lets the pointer through.
    for (int i = parts.size() - 1; found == null && i >= 0; i--) {
      found = probe.hits(instance, parts.get(i), unmoved, x, y) ? parts.get(i) : null;
    }
    top = found;
    if (found != null) {
      Plan plan = Shapes.state(instance).plan;
      int index = parts.indexOf(found);
      over[index] = true;
      for (int i = 0; i < plan.size(); i++) {
        Op op = plan.op(i);
        if (op.kind == Op.Kind.PART && !over[op.part] && holds(plan, op, index)) {
          over[op.part] = probe.hits(instance, parts.get(op.part), unmoved, x, y);
        }
      }
    }
  }

  private boolean encloses(Part outer, Part inner) {
    Plan plan = Shapes.state(instance).plan;
    List<Part> parts = instance.shape().parts();
    int around = parts.indexOf(outer);
    int within = parts.indexOf(inner);
    for (int i = 0; i < plan.size(); i++) {
      Op op = plan.op(i);
      if (op.kind == Op.Kind.PART && op.part == around && holds(plan, op, within)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Plan plan, Op block, int part) {
    for (int i = block.content; i < block.end; i++) {
      if (plan.op(i).part == part) {
        return true;
      }
    }
    return false;
  }

  void setDown(boolean pressed) {
    for (int i = 0; pressed != down && i < held.length; i++) {
      held[i] = pressed && over[i];
    }
    down = pressed;
  }
}
