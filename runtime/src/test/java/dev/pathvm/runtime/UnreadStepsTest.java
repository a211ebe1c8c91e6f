package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A filter step that the result does not depend on changes no pixel. */
class UnreadStepsTest {
  private static int[] draw(Model model) {
    return Sketch.draw(Shapes.of(model, Limits.DEFAULT).newInstance(), new Placement()).pixels();
  }

  @Property(seed = "7", tries = 60)
  void oneMoreChangesNothing(@ForAll long seed) {
    Model model = RandomScenes.of(new Random(seed));
    Rewriter adder =
        new Rewriter(Limits.DEFAULT) {
          @Override
          protected Element rewrite(Element element) {
            Element copy = super.rewrite(element);
            if (!(copy instanceof Node.Filter filter) || filter.steps().isEmpty()) {
              return copy;
            }
            List<Effect.Step> steps = new ArrayList<>(filter.steps());
            steps.add(
                steps.size() - 1,
                new Effect.Step(
                    new Effect.Morphology(0, true), List.of(Effect.SOURCE), null, false));
            return new Node.Filter(steps, filter.region(), filter.content());
          }
        };
    Model longer =
        new Model(
            model.code(),
            model.declarations(),
            adder.node(model.scene()),
            List.of(),
            Limits.DEFAULT);
    assertThat(draw(longer)).isEqualTo(draw(model));
  }
}
