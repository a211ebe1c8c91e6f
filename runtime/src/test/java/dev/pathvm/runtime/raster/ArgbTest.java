package dev.pathvm.runtime.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArgbTest {
  @Test
  void mixingKeepsEveryPixelPremultipliedAndWithinALevelOfTheFormula() {
    int[] source = new int[256];
    Arrays.setAll(source, alpha -> alpha * 0x01010001);
    double worst = 0;
    for (int weight = 0; weight <= 256; weight++) {
      for (int under : new int[] {0, 0x80800000, 0xffffffff}) {
        int[] row = new int[256];
        Arrays.fill(row, under);
        Compositing.over(source, row, 256, weight);
        for (int alpha = 0; alpha < 256; alpha++) {
          int pixel = Argb.mix(source[alpha], weight, under);
          double share = alpha * weight / (255.0 * 256);
          worst =
              Math.max(
                  worst, Math.abs((pixel >>> 24) - (255 * share + (under >>> 24) * (1 - share))));
          if (pixel != row[alpha] || ((pixel >> 16) & 255) > pixel >>> 24) {
            throw new AssertionError("alpha " + alpha + ", weight " + weight);
          }
        }
      }
    }
    assertThat(worst).isLessThanOrEqualTo(1.0);
  }
}
