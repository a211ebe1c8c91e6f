package dev.pathvm.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.plan.Plan;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The way between shapes and the models inside them, which the API does not show. */
public final class Shapes {
  /** What only the API's own package can do. */
  public interface Access {
    ParametricShape of(Model model, Limits limits);

    Model model(ParametricShape shape);

    SceneState state(ShapeInstance instance);

    Model snapshot(ShapeInstance instance);

    Program program(ShapeInstance instance, Consumer<String> losses);

    void draw(SceneState state, Renderer renderer, Raster raster, Placement placement);
  }

  private static volatile @Nullable Access access;

  private Shapes() {}

  /** Called as {@link Placement} is initialised. */
  public static void open(Access given) {
    access = given;
  }

  private static Access access() {
    if (access == null) {
      new Placement().reset();
    }
    return requireNonNull(access);
  }

  public static ParametricShape of(Model model, Limits limits) {
    return access().of(model, limits);
  }

  /** A shape's model. Plain FMT has been lifted. */
  public static Model model(ParametricShape shape) {
    return access().model(shape);
  }

  /** An instance's plan and values, evaluated and up to date until it is next changed. */
  public static SceneState state(ShapeInstance instance) {
    return access().state(instance);
  }

  public static Bindings bindings(ShapeInstance instance) {
    return state(instance).bindings;
  }

  /** The model with an instance's present values, texts and images as its defaults. */
  public static Model snapshot(ShapeInstance instance) {
    return access().snapshot(instance);
  }

  /**
   * What {@link ShapeInstance#toProgram} gives, with each thing that plain FMT freezes or loses
   * named.
   */
  public static Program program(ShapeInstance instance, Consumer<String> losses) {
    return access().program(instance, losses);
  }

  /**
   * Draws any node over an instance's present values, of which it may read those that its own scene
   * does.
   */
  public static void draw(
      ShapeInstance instance, Node node, Renderer renderer, Raster raster, Placement placement) {
    SceneState whole = state(instance);
    Model model = model(instance.shape());
    Plan plan =
        new Plan(
            new Model(model.code(), model.declarations(), node, List.of(), whole.limits),
            whole.limits);
    access().draw(new SceneState(plan, whole.bindings, whole.limits), renderer, raster, placement);
  }
}
