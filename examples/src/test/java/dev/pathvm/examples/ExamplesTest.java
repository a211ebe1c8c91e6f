package dev.pathvm.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  @Test
  void theRingIsSavedAndDrawnAtItsNewRadius() throws IOException {
    BuildFromJava.main(new String[] {folder.toString()});
    BufferedImage ring = ImageIO.read(folder.resolve("ring.png").toFile());
    assertThat(List.of(ring.getRGB(64, 64), ring.getRGB(116, 64), ring.getRGB(124, 64)))
        .containsExactly(0xff0d9999, 0xff1a1f33, 0);
  }

  @Test
  void thePictureInTheReadmeIsTheGalleryAsItIsNow() throws IOException {
    GallerySheet.main(new String[] {"shapes", folder.resolve("sheet.png").toString()});
    assertThat(
            Arrays.mismatch(
                pixels(folder.resolve("sheet.png")), pixels(Path.of("../docs/images/gallery.png"))))
        .isEqualTo(-1);
  }

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
