package dev.pathvm.vm.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MotionTest {
  /** A value built once over a parameter, and then run by the interpreter. */
  private static final class Built {
    final Model model;
    private final float[] values;
    private final Interpreter interpreter;

    Built(ToIntBiFunction<Maths, Integer> value) {
      ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
      int time = builder.numberParameter("time", 0, 0, 1);
      builder.output("value", Declaration.Type.POINT, value.applyAsInt(builder.maths, time));
      model = builder.build(Node.EMPTY);
      values = Interpreter.defaults(model.code());
      interpreter = new Interpreter(model.code());
    }

    double[] at(double time) {
      values[0] = (float) time;
      interpreter.run(values);
      int address = model.declared(Declaration.Output.class).get(0).addresses().get(0);
      return new double[] {values[2 * address], values[2 * address + 1]};
    }

    double number(double time) {
      return at(time)[0];
    }
  }

  private static double bezier(double a, double b, double c, double d, double s) {
    double r = 1 - s;
    return r * r * r * a + 3 * r * s * (r * b + s * c) + s * s * s * d;
  }

  private static int[] numbers(Maths maths, double... values) {
    return Arrays.stream(values).mapToInt(maths::number).toArray();
  }

  /** A constant that the builder cannot see through. */
  private static int hidden(Maths maths, int time, int constant) {
    return maths.add(constant, maths.times(time, 0));
  }

  @Test
  void aBezierEasingIsTheCurvesAtATimeWithinItsTolerance() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      float x1 = trial < 50 ? trial / 2 % 5 / 4f : random.nextFloat();
      float x2 = trial < 50 ? Math.floorDiv(trial, 10) / 4f : random.nextFloat();
      boolean live = trial % 2 == 0;
      // With these heights the result is the curve's own parameter.
      Built eased =
          new Built(
              (m, t) -> {
                int first = m.graph.constant(x1, 1 / 3f);
                return BezierEasing.of(
                        m, live ? hidden(m, t, first) : first, m.graph.constant(x2, 2 / 3f))
                    .apply(m, t);
              });
      assertThat(eased.number(0)).isZero();
      assertThat(eased.number(1)).isOne();
      double worst = 0;
      for (int i = 0; i < 200; i++) {
        double near = Math.pow(random.nextDouble(), 1 + i % 7);
        float time = (float) (i % 3 == 0 ? near : i % 3 == 1 ? 1 - near : 0.5 + near / 2);
        worst = Math.max(worst, Math.abs(bezier(0, x1, x2, 1, eased.number(time)) - time));
      }
      assertThat(worst).as("%s, %s", x1, x2).isLessThan(1e-5);
    }
  }

  @Test
  void namedEasingsFollowTheirFormulas() {
    DoubleUnaryOperator bounce =
        t -> {
          double centre = t < 1 / 2.75 ? 0 : t < 2 / 2.75 ? 1.5 : t < 2.5 / 2.75 ? 2.25 : 2.625;
          double top = centre == 0 ? 0 : centre == 1.5 ? 0.75 : centre == 2.25 ? 0.9375 : 0.984375;
          return 7.5625 * Math.pow(t - centre / 2.75, 2) + top;
        };
    Map<String, DoubleUnaryOperator> formulas =
        Map.of(
            "back_in", t -> 2.70158 * t * t * t - 1.70158 * t * t,
            "back_out", t -> 1 + 2.70158 * Math.pow(t - 1, 3) + 1.70158 * Math.pow(t - 1, 2),
            "bounce_out", bounce,
            "bounce_in_out",
                t ->
                    t < 0.5
                        ? (1 - bounce.applyAsDouble(1 - 2 * t)) / 2
                        : (1 + bounce.applyAsDouble(2 * t - 1)) / 2,
            "elastic_out",
                t ->
                    1
                        + Math.pow(2, -10 * t) * Math.sin((10 * t - 0.75) * 2 * Math.PI / 3)
                        - t / 2048);
    for (String name : Easings.NAMES) {
      Built eased = new Built((m, t) -> Easings.named(m, name).apply(m, t));
      assertThat(eased.at(0)).as(name).containsExactly(0, 0);
      assertThat(eased.at(1)).as(name).containsExactly(1, 1);
      DoubleUnaryOperator formula = formulas.get(name);
      for (int i = 0; formula != null && i < 256; i++) {
        assertThat(eased.number(i / 256.0))
            .as(name)
            .isCloseTo(formula.applyAsDouble(i / 256.0), within(1e-5));
      }
    }
    assertThat(new Built((m, t) -> Easings.named(m, "ease").apply(m, t)).number(0.5))
        .isCloseTo(0.8024034, within(2e-5));
    assertThat(new Built((m, t) -> Easings.steps(m.number(4)).apply(m, t)).number(0.7))
        .isEqualTo(0.5);
  }

  @Test
  void keyframesAreExactAtTheirTimesAndEasedBetween() {
    for (boolean live : new boolean[] {false, true}) {
      Built value =
          new Built(
              (m, t) -> {
                int[] times = numbers(m, 1, 2, 3, 3, 5, 6, 8);
                times[2] = live ? hidden(m, m.within(t, 0, 1), times[2]) : times[2];
                List<Easing> easings =
                    List.of(
                        Easing.HOLD,
                        Easing.LINEAR,
                        Easing.LINEAR,
                        Easings.named(m, "ease"),
                        Easings.named(m, "ease_in"),
                        Easings.named(m, "bounce_out"));
                return new Timeline(m, t, times, easings)
                    .mix(numbers(m, 0.1, 10, 20, 100, 0.7, 0.7, 64.7));
              });
      double[][] exact = {
        {Double.NEGATIVE_INFINITY, 0.1f},
        {1.99, 0.1f},
        {2, 10},
        {2.5, 15},
        {3, 100},
        {5, 0.7f},
        {5.3, 0.7f},
        {8, 64.7f},
        {Double.POSITIVE_INFINITY, 64.7f}
      };
      for (double[] row : exact) {
        assertThat(value.at(row[0])).as("at %s", row[0]).containsExactly(row[1], row[1]);
      }
      assertThat(value.number(4)).isCloseTo(100 - 99.3 * 0.8024034, within(2e-3));
      assertThat(value.number(7)).isCloseTo(0.7 + 64 * 0.765625, within(1e-4));
    }
  }

  @Test
  void aKeyframeCostsAFewInstructionsWhateverItsEasing() {
    int keys = 200;
    Built value =
        new Built(
            (m, t) -> {
              int[] times = IntStream.range(0, keys).map(m::number).toArray();
              List<Easing> easings =
                  IntStream.range(1, keys)
                      .mapToObj(i -> BezierEasing.of(m, 0.2 + i * 1e-3, i * 1e-3, 0.7, 1))
                      .toList();
              return new Timeline(m, t, times, easings).mix(times);
            });
    assertThat(value.model.code().instructions()).hasSizeLessThan(8 * keys);
  }

  @Test
  void timeLoopsAndPingPongs() {
    Built both =
        new Built(
            (m, t) ->
                m.graph.pair(
                    Timeline.loop(m, t, m.number(1), m.number(3)),
                    Timeline.pingPong(m, t, m.number(1), m.number(3))));
    assertThat(both.at(1.5)).containsExactly(1.5, 1.5);
    assertThat(both.at(3)).containsExactly(1, 3);
    assertThat(both.at(7.5)).containsExactly(1.5, 2.5);
    assertThat(both.at(0.5)).containsExactly(2.5, 1.5);
    assertThat(new Built((m, t) -> Timeline.loop(m, t, m.number(2), m.number(2))).number(900))
        .isEqualTo(2);
  }

  @Test
  void aShareOfACurveIsThatOfAFinePolyline() {
    Random random = new Random(2);
    int steps = 4000;
    for (int trial = 0; trial < 200; trial++) {
      double[] p = random.doubles(8, 0, 100).map(v -> (float) v).toArray();
      if (trial % 4 < 2) {
        System.arraycopy(p, 0, p, 2, 2);
      }
      boolean live = trial % 2 == 0;
      Built point =
          new Built(
              (m, t) -> {
                int[] n =
                    IntStream.range(0, 4)
                        .map(i -> m.graph.constant((float) p[2 * i], (float) p[2 * i + 1]))
                        .toArray();
                Cubic cubic = new Cubic(n[0], n[1], n[2], live ? hidden(m, t, n[3]) : n[3]);
                return new PathMeasure(m, List.of(cubic)).atShare(t).point();
              });
      double[][] line = new double[steps + 1][];
      for (int i = 0; i <= steps; i++) {
        double x = bezier(p[0], p[2], p[4], p[6], (double) i / steps);
        double y = bezier(p[1], p[3], p[5], p[7], (double) i / steps);
        line[i] =
            new double[] {
              x, y, i == 0 ? 0 : line[i - 1][2] + Math.hypot(x - line[i - 1][0], y - line[i - 1][1])
            };
      }
      double length = line[steps][2];
      for (int i = 0; i <= steps; i += 40) {
        double[] found = point.at(line[i][2] / length);
        assertThat(Math.hypot(found[0] - line[i][0], found[1] - line[i][1]) / length)
            .as("trial %d", trial)
            .isLessThan(live ? 5e-3 : 2e-4);
      }
    }
  }

  private static Path circle(Maths m) {
    return new Path.Outline(
        List.of(
            Command.arc(m.number(0), m.graph.constant(0, (float) (2 * Math.PI)), m.number(10)),
            Command.CLOSE));
  }

  private static Path square(Maths m, int gate) {
    Graph g = m.graph;
    return new Path.Outline(
        List.of(
            Command.move(g.constant(0, 0)),
            Command.line(g.constant(4, 0)).gated(gate),
            Command.line(g.constant(4, 4)),
            Command.line(g.constant(0, 4)),
            Command.CLOSE));
  }

  @Test
  void arcsClosingLinesAndGatesCount() {
    assertThat(new Built((m, t) -> PathMeasure.of(m, circle(m)).atShare(t).point()).at(1 / 3.0))
        .containsExactly(new double[] {-5, 8.660254}, within(5e-3));
    assertThat(new Built((m, t) -> PathMeasure.of(m, circle(m)).atShare(t).heading()).number(0.125))
        .isCloseTo(0.75 * Math.PI, within(1e-3));
    Built length = new Built((m, t) -> PathMeasure.of(m, square(m, t)).length());
    assertThat(length.number(1)).isEqualTo(16);
    assertThat(length.number(0)).isCloseTo(8 + Math.sqrt(32), within(1e-5));
    assertThat(
            new Built((m, t) -> PathMeasure.of(m, square(m, Element.NONE)).atShare(t).heading())
                .number(1))
        .isCloseTo(-Math.PI / 2, within(1e-5));
  }

  @Test
  void aMorphHasTheShapeOfEachEndThoughTheirLengthsDiffer() {
    Built length =
        new Built(
            (m, t) ->
                PathMeasure.of(m, Morph.between(m, square(m, Element.NONE), circle(m), t))
                    .length());
    assertThat(length.number(0)).isCloseTo(16, within(1e-3));
    assertThat(length.number(1)).isCloseTo(20 * Math.PI, within(1e-3));
    Built grown =
        new Built(
            (m, t) ->
                PathMeasure.of(m, Morph.between(m, Path.EMPTY, square(m, Element.NONE), t))
                    .atShare(m.number(0))
                    .point());
    assertThat(grown.at(0.5)).containsExactly(1, 1);
    assertThatThrownBy(
            () -> new Built((m, t) -> PathMeasure.of(m, new Path.Grown(circle(m), t)).length()))
        .hasMessageContaining("when it is drawn");
  }
}
