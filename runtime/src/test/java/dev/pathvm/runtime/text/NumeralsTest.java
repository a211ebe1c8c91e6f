package dev.pathvm.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
  private static String write(float value, int decimals) {
    char[] chars = new char[Numerals.LONGEST];
    return new String(chars, 0, Numerals.write(value, decimals, chars, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "119.93, 1, 119.9",
    "-29.98, 0, -30",
    "-0.004, 2, 0.00",
    "-0.0, 0, 0",
    "0.285, 2, 0.29",
    "2.5, 0, 3",
    "-2.5, 0, -3",
    "999.96, 1, 1000.0",
    "0.1, 9, 0.100000000",
    "16777216, 0, 16777216",
    "7, -1, 7",
    "100, -1, 100",
    "0, -1, 0",
    "0.30000004, -1, 0.3",
    "-1e-8, -1, 0",
    "1234567, -1, 1234567",
    "3.1415927, -1, 3.14159",
    "0.00125, -1, 0.00125",
    "1e10, -1, 10000000000",
    "1e-45, 9, 0.000000000",
    "-3.4028235e38, 9, -340282350000000000000000000000000000000.000000000"
  })
  void writesWhatAPersonWould(float value, int decimals, String expected) {
    assertThat(write(value, decimals)).isEqualTo(expected);
  }

  @Property(seed = "1", tries = 3000)
  void roundsTypedDecimalsAsBigDecimalDoes(
      @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
      @ForAll @IntRange(min = -12, max = 12) int scale,
      @ForAll @IntRange(max = 9) int decimals) {
    BigDecimal typed = BigDecimal.valueOf(digits, scale);
    assertThat(write(Float.parseFloat(typed.toString()), decimals))
        .isEqualTo(typed.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
  }
}
