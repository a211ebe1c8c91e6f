package dev.pathvm.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scene that statements make. */
class SceneTest {
  @Test
  void aDiscWithARadialGradientAndAHoleTakesFewInstructions() {
    Model model =
        Outputs.model(
            """
            size 200, 200
            param r = 80 in 10..90
            param ink = #f00
            fill path { add circle(size / 2, r); hole circle(size / 2, r / 2) } with radial(size / 2, r, white, ink)
            """);
    assertThat(model.code().instructions()).hasSizeLessThan(10);
    assertThat(((Path.Compound) ((Node.Fill) model.scene()).path()).members())
        .extracting(Path.Compound.Member::hole)
        .containsExactly(false, true);
  }

  @Test
  void aTransparentStopTakesTheHueOnEachSide() {
    Model model =
        Outputs.model(
            "fill circle((0, 0), 1) with linear((0, 0), (1, 0), #f00, transparent, #00f, #0000 at 1)");
    float[] values = Outputs.values(model.code());
    assertThat(((Paint.Linear) ((Node.Fill) model.scene()).paint()).ramp().stops())
        .extracting(
            s ->
                Outputs.pair(values, s.colour().redGreen())
                    + ""
                    + Outputs.pair(values, s.colour().blueAlpha()))
        .containsExactly(
            "[1.0, 0.0][0.0, 1.0]",
            "[1.0, 0.0][0.0, 0.0]",
            "[0.0, 0.0][1.0, 0.0]",
            "[0.0, 0.0][1.0, 1.0]",
            "[0.0, 0.0][0.0, 0.0]");
  }

  @Test
  void underAnUnevenScaleAPenStaysRoundAndABlurStretches() {
    Model model =
        Outputs.model(
            "scale (2, 8) { blur 1 { stroke circle((0, 0), 1) width 3 dash [1, 2, 3] with black } }");
    float[] values = Outputs.values(model.code());
    Node.Filter filter = (Node.Filter) model.scene();
    Pen pen = ((Node.Stroke) filter.content()).pen();
    assertThat(Outputs.pair(values, ((Effect.Blur) filter.steps().get(0).effect()).deviation()))
        .containsExactly(2f, 8f);
    assertThat(values[2 * pen.width()]).isEqualTo(12);
    assertThat(pen.dashes())
        .flatExtracting(pair -> Outputs.pair(values, pair))
        .containsExactly(4f, 8f, 12f, 4f, 8f, 12f);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p = difference(p, circle((k, 0), 1))",
        "p = union(p, circle((k, 0), 1))",
        "p = path { add p; hole circle((k, 0), 1) }"
      })
  void aPathThatALoopBuildsOnStaysShallow(String step) {
    for (String count : List.of("800", "n")) {
      Model model =
          Outputs.model(
              "param n = 3 in 0..800\nvar p = circle((0, 0), 9)\nfor k in 0.."
                  + count
                  + " { "
                  + step
                  + " }\nfill p with black");
      Path path = ((Node.Fill) model.scene()).path();
      assertThat(
              path instanceof Path.Combined all
                  ? all.operands().size()
                  : ((Path.Compound) path).members().size())
          .isEqualTo(801);
    }
  }

  @Test
  void aStepThatIsReadTwiceIsWorkedOutOnce() {
    Model model =
        Outputs.model(
            "let soft = blur(source_alpha, 2)\nfilter merge(soft, offset(soft, (1, 1)), source) { }");
    assertThat(((Node.Filter) model.scene()).steps())
        .extracting(Effect.Step::inputs)
        .containsExactly(List.of(Effect.SOURCE_ALPHA), List.of(0), List.of(0, 1, Effect.SOURCE));
  }
}
