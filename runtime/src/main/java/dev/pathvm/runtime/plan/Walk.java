package dev.pathvm.runtime.plan;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Matrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every walk over a plan needs: a stack of viewports, a stack of boxes, and outlines. For one
 * thread. Each {@code push} that returns true needs its {@link #pop}.
 */
public final class Walk {
  public final Tracer tracer = new Tracer();
  public final Work work = tracer.work;

  private final List<Viewport> viewports = new ArrayList<>(List.of(new Viewport()));
  private final List<Box> boxes = new ArrayList<>();
  private Viewport viewport = viewports.get(0);
  private @Nullable SceneState state;
  private int depth;
  private int boxesLent;

  public Walk() {}

  /**
   * Starts at the root, with {@code extraWork} on top of the limit. Returns false if nothing can be
   * seen.
   */
  public boolean begin(SceneState newState, Affine transform, Box clip, long extraWork) {
    state = newState;
    work.begin(newState.limits, extraWork);
    depth = 0;
    boxesLent = 0;
    viewport = viewports.get(0);
    viewport.transform.set(transform);
    viewport.clip.set(clip);
    return viewport.update();
  }

  /** Lets go of the instance. */
  public void end() {
    state = null;
  }

  public SceneState state() {
    return requireNonNull(state);
  }

  public Bindings bindings() {
    return state().bindings;
  }

  public Op op(int index) {
    return state().plan.op(index);
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Enters a transformed block. */
  public boolean push(Matrix matrix) {
    Viewport next = next();
    next.transform.set(viewport.transform).prepend(matrix, bindings());
    next.clip.set(viewport.clip);
    return enter(next);
  }

  /** Enters any other view. */
  public boolean push(Affine transform, Box clip) {
    Viewport next = next();
    next.transform.set(transform);
    next.clip.set(clip);
    return enter(next);
  }

  public void pop() {
    viewport = viewports.get(--depth);
  }

  private Viewport next() {
    work.spend(8 * Work.POINT);
    if (depth + 1 == viewports.size()) {
      viewports.add(new Viewport());
    }
    return viewports.get(depth + 1);
  }

  private boolean enter(Viewport next) {
    if (!next.update()) {
      return false;
    }
    viewport = next;
    depth++;
    return true;
  }

  /** Lends an empty box, until the matching {@link #returnBox}. */
  public Box borrowBox() {
    if (boxesLent == boxes.size()) {
      boxes.add(new Box());
    }
    return boxes.get(boxesLent++).clear();
  }

  public void returnBox() {
    boxesLent--;
  }

  /** Whether an op is switched off. */
  public boolean isOff(Op op) {
    return op.isOff(bindings());
  }

  /**
   * The outline of a fill, stroke, touch area or clip, in the present viewport's units. Good until
   * the next call.
   */
  public Polygons outline(Op op) {
    return outline(op, false);
  }

  /** The same, for a caller that says whether it will ask again in this frame. */
  public Polygons outline(Op op, boolean again) {
    work.enter(op.step);
    SceneState s = state();
    return tracer.trace(op.path, op.rule, op.pen, s.bindings, viewport, s.kept(op, work), again);
  }
}
