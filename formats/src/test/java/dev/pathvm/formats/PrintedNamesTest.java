package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.pvm.PvmReader;
import org.junit.jupiter.api.Test;

/** What a source named is named again when its {@code .pvm} is printed. */
class PrintedNamesTest {
  private static String reprinted(String source) {
    return Models.print(
        PvmReader.read(ParametricShape.parse(source).toPvm(), Limits.DEFAULT), Limits.DEFAULT);
  }

  @Test
  void aSwitchIsItsName() {
    assertThat(
            reprinted(
                "param vip = true\nif vip { fill circle((0, 0), 1) with black } else { fill circle((0, 0), 2) with white }"))
        .contains("if vip {", "if not vip {")
        .doesNotContain("inside");
  }

  @Test
  void theDefaultFontsNeedNoData() {
    assertThat(
            reprinted(
                "param who = \"A\"\ntext who at (0, 9) size 9 with black\ntext \"B\" at (0, 20) size 9 bold with black"))
        .containsOnlyOnce(" bold")
        .doesNotContain("data:");
  }
}
