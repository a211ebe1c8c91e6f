package dev.pathvm.language;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Powers, inverse sines and random numbers, within what the reference states. */
class PowersTest {
  private static void close(double actual, double exact, double tolerance, Object... where) {
    if (!(Math.abs(actual - exact) <= tolerance)) {
      assertThat((float) actual + 0f)
          .as(Arrays.toString(where))
          .isEqualTo(Float.valueOf((float) exact + 0f));
    }
  }

  @Test
  void expAndLogHoldForEveryMagnitude() {
    DoubleBinaryOperator exp = Outputs.function("exp(a)");
    DoubleBinaryOperator log = Outputs.function("log(a)");
    DoubleBinaryOperator sign = Outputs.function("sign(a)");
    Random random = new Random(1);
    List<Float> inputs =
        new ArrayList<>(
            List.of(0f, -0f, 1f, Float.MIN_VALUE, Float.MAX_VALUE, 1 / 0f, -1 / 0f, Float.NaN));
    for (int i = 0; i < 20_000; i++) {
      inputs.addAll(
          List.of(
              Float.intBitsToFloat(random.nextInt()),
              random.nextFloat() * 200 - 108,
              random.nextFloat() * 3));
    }
    for (double a : inputs) {
      close(
          exp.applyAsDouble(a, 0),
          Math.exp(a),
          2e-7 * Math.min(Math.exp(a), Float.MAX_VALUE) + Float.MIN_VALUE,
          "exp",
          a);
      close(
          log.applyAsDouble(a, 0),
          Math.log(a),
          2e-7 * Math.min(Math.abs(Math.log(a)), 200),
          "log",
          a);
      close(sign.applyAsDouble(a, 0), Math.signum(a), 0, "sign", a);
    }
  }

  @Test
  void powLosesOnlyWhatItsLogarithmDoes() {
    DoubleBinaryOperator pow = Outputs.function("pow(a, b)");
    Random random = new Random(2);
    for (int i = 0; i < 30_000; i++) {
      double a = (float) Math.exp(random.nextGaussian() * 3) * (i % 5 == 0 ? -1 : 1);
      double b = i % 2 == 0 ? random.nextInt(13) - 6 : random.nextFloat() * 12 - 6;
      double exact = Math.pow(a, b);
      close(
          pow.applyAsDouble(a, b),
          exact,
          3e-7 * Math.abs(exact) * (1 + Math.abs(Math.log(Math.abs(exact)))),
          a,
          b);
    }
    double[] ends = {0, 1, 2, -2, 0.5, POSITIVE_INFINITY};
    for (double a : ends) {
      for (double b : new double[] {0, 1, -1, 3, 4, 200, -200}) {
        close(pow.applyAsDouble(a, b), Math.pow(a, b), 0, a, b);
      }
    }
    assertThat(pow.applyAsDouble(2, NEGATIVE_INFINITY)).isZero();
    assertThat(pow.applyAsDouble(NaN, 2)).isNaN();
    assertThat(Outputs.function("pow(a, 3) + pow(b, -2)").applyAsDouble(-10, 2)).isEqualTo(-999.75);
  }

  @Test
  void asinAndAcosHoldUpToTheirEnds() {
    DoubleBinaryOperator asin = Outputs.function("asin(a)");
    DoubleBinaryOperator acos = Outputs.function("acos(a)");
    for (int i = -10_010; i <= 10_010; i++) {
      double a = i / 10_000f;
      close(asin.applyAsDouble(a, 0), Math.asin(a), 6e-7, a);
      close(acos.applyAsDouble(a, 0), Math.acos(a), 6e-7, a);
    }
  }

  /**
   * Pairs of neighbours fall evenly into 16 × 16 cells. χ² has 255 degrees of freedom, so 360 is
   * 4.6 deviations up.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "random(a)|random(a + 1)",
        "random(a + 16000000)|random(a + 16000001)",
        "random(a / 100)|random(-a / 100 - 1)",
        "random(a * 512)|random(a * 512 + 1024)",
        "random(a, 0)|random(a, 1)",
        "random(7, a)|random(a, 7)"
      })
  void randomNumbersAreEvenAndIndependent(String first, String second) {
    DoubleBinaryOperator x = Outputs.function(first);
    DoubleBinaryOperator y = Outputs.function(second);
    int[] cells = new int[256];
    for (int i = 0; i < 40 * cells.length; i++) {
      cells[16 * (int) (16 * x.applyAsDouble(2 * i, 0)) + (int) (16 * y.applyAsDouble(2 * i, 0))]++;
    }
    assertThat(Arrays.stream(cells).mapToDouble(n -> (n - 40.0) * (n - 40) / 40).sum())
        .isBetween(150.0, 360.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"noise(a)", "noise(a, 3)", "noise((a, a / 3))", "noise((0.5, a), 2)"})
  void noiseWandersSmoothlyOverItsRange(String code) {
    DoubleBinaryOperator noise = Outputs.function(code);
    double[] values =
        IntStream.range(-4000, 4000).mapToDouble(i -> noise.applyAsDouble(i / 50.0, 0)).toArray();
    assertThat(Arrays.stream(values).min().orElseThrow()).isBetween(0.0, 0.15);
    assertThat(Arrays.stream(values).max().orElseThrow()).isBetween(0.85, 1.0);
    assertThat(
            IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .max()
                .orElseThrow())
        .isLessThan(2.0 / 50);
  }
}
