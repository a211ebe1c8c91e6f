package dev.pathvm.runtime;

import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Model;
import java.util.function.Consumer;

/** Opens this package to {@link Shapes}. */
final class ShapeAccess implements Shapes.Access {
  @Override
  public ParametricShape of(Model model, Limits limits) {
    return new ParametricShape(new Contents(model, limits));
  }

  @Override
  public Model model(ParametricShape shape) {
    return shape.contents.drawable();
  }

  @Override
  public SceneState state(ShapeInstance instance) {
    return instance.state();
  }

  @Override
  public Model snapshot(ShapeInstance instance) {
    return instance.shape().contents.snapshot(instance.bindings());
  }

  @Override
  public Program program(ShapeInstance instance, Consumer<String> losses) {
    return instance.shape().contents.program(instance.bindings(), losses);
  }

  @Override
  public void draw(SceneState state, Renderer renderer, Raster raster, Placement placement) {
    renderer.draw(state, raster, placement);
  }
}
