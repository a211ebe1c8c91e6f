package dev.pathvm.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The lowered functions against {@link Math}, within the accuracy that the reference states. */
class MathsTest {
  /** Floats of every magnitude and both signs, and the awkward ones. */
  private static double[] everyMagnitude() {
    Stream<Float> spread =
        IntStream.range(0, 20_000).mapToObj(i -> Float.intBitsToFloat((i * 106_957) | (i << 31)));
    Stream<Float> awkward =
        Stream.of(
            0f,
            -0f,
            0.5f,
            -0.5f,
            0.49999997f,
            -1e-30f,
            8388607.5f,
            -8388607.5f,
            8388609f,
            Float.MIN_VALUE,
            Float.MAX_VALUE);
    return Stream.concat(spread, awkward).mapToDouble(Float::doubleValue).toArray();
  }

  @Test
  void floorCeilRoundAndAbsAreExact() {
    Map<String, DoubleUnaryOperator> exact =
        Map.of(
            "floor(a)",
            Math::floor,
            "ceil(a)",
            Math::ceil,
            "round(a)",
            a -> Math.floor(a + 0.5),
            "abs(a)",
            Math::abs);
    exact.forEach(
        (code, expected) -> {
          DoubleBinaryOperator actual = Outputs.function(code);
          for (double a : everyMagnitude()) {
            assertThat(actual.applyAsDouble(a, 0) + 0.0)
                .as("%s of %s", code, a)
                .isEqualTo(expected.applyAsDouble(a) + 0.0);
          }
          assertThat(actual.applyAsDouble(Double.NaN, 0)).isNaN();
        });
    assertThat(Outputs.function("floor(a)").applyAsDouble(Double.NEGATIVE_INFINITY, 0))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void sqrtIsWithinOneUnitInTheLastPlaceEverywhere() {
    DoubleBinaryOperator sqrt = Outputs.function("sqrt(a)");
    for (double a : everyMagnitude()) {
      assertThat(sqrt.applyAsDouble(a, 0))
          .as("sqrt of %s", a)
          .isCloseTo(Math.sqrt(a), within(a > 0 ? (double) Math.ulp((float) Math.sqrt(a)) : 0));
    }
    assertThat(sqrt.applyAsDouble(Double.POSITIVE_INFINITY, 0)).isInfinite();
  }

  @Test
  void theRestAreAsAccurateAsStated() {
    Map<String, DoubleBinaryOperator> expected =
        Map.of(
            "sin(a)", (a, b) -> Math.sin(a),
            "cos(a)", (a, b) -> Math.cos(a),
            "tan(a / 100)", (a, b) -> Math.tan((float) a / 100),
            "atan2(a, b)", Math::atan2,
            "length((a, b))", Math::hypot,
            "degrees(a)", (a, b) -> Math.toDegrees(a),
            "normalise((a, b)).x", (a, b) -> a / Math.hypot(a, b),
            "mod(a, 7) / 100", (a, b) -> (a - 7 * Math.floor(a / 7)) / 100,
            "rotate((0.6, 0.8), a).y", (a, b) -> 0.6 * Math.sin(a) + 0.8 * Math.cos(a));
    expected.forEach(
        (code, function) -> {
          DoubleBinaryOperator actual = Outputs.function(code);
          Random random = new Random(1);
          for (int i = 0; i < 2000; i++) {
            float a = random.nextFloat() * 200 - 100;
            float b = random.nextFloat() * 200 - 100;
            double want = function.applyAsDouble(a, b);
            assertThat(actual.applyAsDouble(a, b))
                .as(code)
                .isCloseTo(want, within(5e-7 * Math.max(1, Math.abs(want))));
          }
        });
  }

  /** An expression's text and its value. */
  private record Term(String code, float value) {}

  private static Term term(Random random, int depth, float a, float b) {
    if (depth == 0) {
      int constant = random.nextInt(5);
      return List.of(
              new Term("a", a),
              new Term("b", b),
              new Term(constant + ".5", constant + 0.5f),
              new Term("0", 0))
          .get(random.nextInt(4));
    }
    Term p = term(random, random.nextInt(depth), a, b);
    Term q = term(random, depth - 1, a, b);
    float x = p.value();
    float y = q.value();
    List<Term> forms =
        List.of(
            new Term("(%s + %s)", x + y),
            new Term("(%s - %s)", x - y),
            new Term("(%s * %s)", x * y),
            new Term("(%s / %s)", x / y),
            new Term("min(%s, %s)", x > y ? y : x),
            new Term("max(%s, -%s)", x < -y ? -y : x),
            new Term("(%s, abs(%s)).y", Math.abs(y)),
            new Term("(if a < b then %s else %s)", a < b ? x : y),
            new Term("(if %s <= %s then a else 1 / b)", x <= y ? a : 1 / b),
            new Term("(if %s != %s and a > 0 then a / b else b)", x != y && a > 0 ? a / b : b));
    Term form = forms.get(random.nextInt(forms.size()));
    return new Term(form.code().formatted(p.code(), q.code()), form.value());
  }

  @Property(seed = "1", tries = 2000)
  void randomExpressionsEqualADirectEvaluation(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    float[] inputs = {
      0, -0f, 1, -2.5f, 3, 1e6f, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY
    };
    float a = inputs[random.nextInt(inputs.length)];
    float b = inputs[random.nextInt(inputs.length)];
    Term term = term(random, 5, a, b);
    assertThat(Float.toString((float) Outputs.function(term.code()).applyAsDouble(a, b)))
        .as(term.code())
        .isEqualTo(Float.toString(term.value()));
  }
}
