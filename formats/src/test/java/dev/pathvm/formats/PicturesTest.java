package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PNG in bands, and what animations keep and lose. */
class PicturesTest {
  private static Raster draw(String statements, int background) {
    Raster raster = new Raster(96, 96);
    raster.fill(background);
    new Renderer().draw(ParametricShape.parse(statements).newInstance(), raster);
    return raster;
  }

  private static int[] decode(byte[] file) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static int[] throughGif(Raster raster) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Animation.GIF.write(List.of(Animation.GIF.encode(raster)), 10, out);
    return decode(out.toByteArray());
  }

  private static int distance(int a, int b) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)));
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource({"40, 30", "2100, 2200"})
  void bandsMakeTheWholePicture(int width, int height) throws IOException {
    ShapeInstance instance =
        ParametricShape.parse(
                """
                size 20, 20
                fill rectangle((2, -5), (3, 40)) with linear((0, 0), (0, 20), #f00, #00f8)
                stroke circle((12, 17), 5) width 1 dash 2 with #080
                """)
            .newInstance();
    Canvas canvas = Canvas.of(instance).fitted(width, height);
    Raster whole = canvas.newRaster();
    whole.fill(0xff203040);
    new Renderer().draw(instance, whole, canvas.placement());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Png.write(instance, canvas, 0xff203040, new Renderer(), out);
    int[] banded = decode(out.toByteArray());
    int worst = 0;
    for (int i = 0; i < whole.pixels().length; i++) {
      worst = Math.max(worst, distance(banded[i], whole.pixels()[i]));
    }
    // A curve is flattened to a sixteenth of a pixel, and only where it is in view.
    assertThat(worst).isLessThanOrEqualTo(16);
  }

  @Test
  void aGifKeepsFlatColoursExactlyAmongThousandsOfShades() throws IOException {
    Raster raster =
        draw(
            """
            fill circle((48, 48), 44) with triangles(#f00 at (0, 0), #0f0 at (96, 0), #00f at (0, 96))
            for k in 0..9 { fill circle((8 + 10 * k, 80), 4.5) with rgb(k / 9, 0.51, 1 - k / 11) }
            """,
            0xffffffff);
    assertThat(Arrays.stream(raster.pixels()).distinct().count()).isGreaterThan(2000);
    int[] gif = throughGif(raster);
    assertThat(gif[0]).isEqualTo(0xffffffff);
    for (int at = 80 * 96 + 8; at < 81 * 96; at += 10) {
      assertThat(gif[at]).isEqualTo(raster.pixels()[at]);
    }
    for (int i = 0; i < gif.length; i++) {
      assertThat(distance(gif[i], raster.pixels()[i])).isLessThan(40);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 255, 256})
  void aGifOfFewColoursIsExact(int count) throws IOException {
    Random random = new Random(count);
    Raster raster = new Raster(37, 41);
    int[] colours = random.ints(count).map(rgb -> rgb | 0xff000000).toArray();
    colours[0] = count % 2 == 0 ? 0 : colours[0];
    Arrays.setAll(raster.pixels(), i -> colours[random.nextInt(count)]);
    assertThat(Arrays.stream(throughGif(raster)).map(p -> p >>> 24 == 0 ? 0 : p).toArray())
        .isEqualTo(raster.pixels());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GIF | 30 | fill polygon((48, 48), 40, 3) with #f00 | ''",
        "GIF | 30 | fill circle((48, 48), 40) with #f006 | translucent",
        "GIF | 30 | stroke circle((48, 48), 40) width 0.4 with #f00 | translucent",
        "GIF | 60 | fill circle((48, 48), 40) with #f00 | at most 50",
        "GIF | 30 | fill rectangle((0, 0), (96, 96)) with triangles(#f00 at (0, 0), #0f0 at (192, 0), #00f at (0, 192)) | 256 colours",
        "APNG | 90 | fill circle((48, 48), 40) with #f006 | ''",
        "APNG | 100 | fill circle((48, 48), 40) with #f006 | browsers play only 10"
      })
  void whatWillLookOrPlayOtherwiseIsNamedOnce(
      Animation format, double rate, String statement, String warning) {
    Animation.Frame frame = format.encode(draw(statement, 0));
    assertThat(format.warnings(List.of(frame, frame), rate))
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains(warning));
  }
}
