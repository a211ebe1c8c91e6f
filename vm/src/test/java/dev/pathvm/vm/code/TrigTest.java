package dev.pathvm.vm.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrigTest {
  @Test
  void sineAndCosineAreAccurateAtEveryMagnitude() {
    double worst = 0;
    for (int bits = 0; bits < 0x7f800000; bits += 1009) {
      float angle = Float.intBitsToFloat(bits | (bits << 31));
      worst = Math.max(worst, Math.abs(Trig.sin(angle) - Math.sin(angle)));
      worst = Math.max(worst, Math.abs(Trig.cos(angle) - Math.cos(angle)));
    }
    assertThat(worst).isLessThanOrEqualTo(0x1p-22);
  }

  @Test
  void sineAndCosineKeepTheSpecialCases() {
    assertThat(Float.toString(Trig.sin(-0f))).isEqualTo("-0.0");
    assertThat(Float.toString(Trig.sin(0f))).isEqualTo("0.0");
    assertThat(Trig.cos(0f)).isEqualTo(1f);
    assertThat(Trig.sin(Float.POSITIVE_INFINITY)).isNaN();
    assertThat(Trig.cos(Float.NaN)).isNaN();
  }

  @Test
  void atan2IsAccurateInEveryDirection() {
    Random random = new Random(1);
    double worst = 0;
    for (int i = 0; i < 1_000_000; i++) {
      int exponent = random.nextInt(270) - 149;
      float x = Math.scalb((float) random.nextGaussian(), exponent);
      float y =
          Math.scalb(
              (float) random.nextGaussian(), i % 8 == 0 ? random.nextInt(270) - 149 : exponent);
      worst = Math.max(worst, Math.abs(Trig.atan2(y, x) - Math.atan2(y, x)));
    }
    assertThat(worst).isLessThanOrEqualTo(0x1p-21);
  }

  @Test
  void atan2KeepsTheSpecialCases() {
    float[] special = {
      0f, -0f, 1f, -1f, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.NaN
    };
    for (float y : special) {
      for (float x : special) {
        float expected = (float) Math.atan2(y, x);
        if (expected == 0 || Float.isNaN(expected)) {
          assertThat(Float.toString(Trig.atan2(y, x))).isEqualTo(Float.toString(expected));
        } else {
          assertThat(Trig.atan2(y, x)).isCloseTo(expected, within(0x1p-21f));
        }
      }
    }
  }
}
