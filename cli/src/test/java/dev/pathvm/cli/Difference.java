package dev.pathvm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.raster.Argb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * How far two pictures are apart, taking for each pixel its worst premultiplied channel.
 *
 * @param mean the average, from 0 to 255
 * @param farShare the share of pixels that are off by more than 48
 */
public record Difference(double mean, double farShare) {
  public static Difference of(Path first, Path second) throws IOException {
    BufferedImage a = ImageIO.read(first.toFile());
    BufferedImage b = ImageIO.read(second.toFile());
    assertThat(List.of(a.getWidth(), a.getHeight())).containsExactly(b.getWidth(), b.getHeight());
    double sum = 0;
    int far = 0;
    for (int y = 0; y < a.getHeight(); y++) {
      for (int x = 0; x < a.getWidth(); x++) {
        int p = Argb.premultiply(a.getRGB(x, y));
        int q = Argb.premultiply(b.getRGB(x, y));
        int worst = 0;
        for (int shift = 0; shift < 32; shift += 8) {
          worst = Math.max(worst, Math.abs(((p >> shift) & 255) - ((q >> shift) & 255)));
        }
        sum += worst;
        far += worst > 48 ? 1 : 0;
      }
    }
    double pixels = a.getWidth() * a.getHeight();
    return new Difference(sum / pixels, far / pixels);
  }

  /** Asserts that they differ by no more than two ways of anti-aliasing do. */
  public void assertSlight() {
    assertThat(mean).isLessThanOrEqualTo(0.8);
    assertThat(farShare).isLessThanOrEqualTo(0.003);
  }
}
