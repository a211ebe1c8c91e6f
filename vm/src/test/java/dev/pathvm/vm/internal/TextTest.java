package dev.pathvm.vm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0.0",
        "1",
        "0.1",
        "-12.5",
        "1200",
        "0.0001",
        "1e-5",
        "1.5e-7",
        "16777216",
        "1e9",
        "1e30",
        "3.4028235e38",
        "1e-45",
        "NaN",
        "Infinity",
        "-Infinity",
        "0.33333334"
      })
  void floatsPrintInTheirShortForm(String text) {
    assertThat(FloatText.of(Float.parseFloat(text))).isEqualTo(text);
  }

  @Test
  void floatsReadBackToTheSameBits() {
    for (long bits = 0; bits < 1L << 32; bits += 8191) {
      float value = Float.intBitsToFloat((int) bits);
      String text = FloatText.of(value);
      assertThat(Float.compare(Float.parseFloat(text), value)).as(text).isZero();
    }
  }

  @Test
  void slipsGetASuggestionAndOtherNamesAList() {
    List<String> known = List.of("turn", "depth", "size");
    assertThat(Names.unknown("parameter", "trun", known))
        .isEqualTo("no parameter named 'trun'; did you mean 'turn'?");
    assertThat(Names.unknown("parameter", "\u001b[2Jx", known))
        .isEqualTo("no parameter named '\\x1b[2Jx'; there are 'turn', 'depth', 'size'");
  }
}
