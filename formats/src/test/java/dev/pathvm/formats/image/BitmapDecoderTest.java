package dev.pathvm.formats.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitmapDecoderTest {
  private final BitmapDecoder decoder = new BitmapDecoder(Limits.DEFAULT);

  private static byte[] encoded(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  @Test
  void pixelsArePremultipliedAndGreysKeepTheirLevel() throws IOException {
    BufferedImage colour = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    colour.setRGB(0, 0, 0x80ff4000);
    assertThat(decoder.decode(encoded(colour, "png")).pixels).containsExactly(0x80802000, 0);
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 0x40);
    assertThat(decoder.decode(encoded(grey, "png")).pixels).containsExactly(0xff404040);
    assertThat(decoder.decode(encoded(grey, "jpeg")).pixels).containsExactly(0xff404040);
  }

  @Test
  void sizesAreCountedTogetherAndBeforeDecoding() throws IOException {
    byte[] png = encoded(new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB), "png");
    BitmapDecoder small = new BitmapDecoder(Limits.DEFAULT.with(Limit.CANVAS_PIXELS, 150));
    assertThat(small.decode(png).width).isEqualTo(10);
    assertThatThrownBy(() -> small.decode(png)).isInstanceOf(LimitException.class);
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);
    assertThatThrownBy(() -> decoder.decode(png)).isInstanceOf(LimitException.class);
  }

  @Test
  void damageIsAnOrdinaryError() throws IOException {
    byte[] png = encoded(new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB), "png");
    assertThatThrownBy(() -> decoder.decode(Arrays.copyOf(png, 40)))
        .isInstanceOf(PathVmException.class)
        .hasMessageContaining("PNG");
    assertThatThrownBy(() -> decoder.decode(new byte[9]))
        .hasMessageContaining("not a PNG, JPEG or GIF");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 123456",
    "2, 321654",
    "3, 654321",
    "4, 456123",
    "5, 142536",
    "6, 415263",
    "7, 635241",
    "8, 362514"
  })
  void photographsAreTurnedUpright(int code, String expected) {
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffd8ffe10022457869660000"
                    + "4d4d002a000000080001"
                    + "011200030000000100"
                    + "0"
                    + code
                    + "0000");
    Bitmap upright = Orientation.upright(new Bitmap(3, 2, new int[] {1, 2, 3, 4, 5, 6}), exif);
    assertThat(upright.pixels).containsExactly(expected.chars().map(c -> c - '0').toArray());
    assertThat(upright.width).isEqualTo(code > 4 ? 2 : 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data:,a%20b 5%|a b 5%",
        "DATA:text/plain;base64,YW Jj ZA%3D%3D|abcd",
        "data:;base64,YWJjZA|abcd"
      })
  void dataUrlsAreReadAsBrowsersReadThem(String url, String expected) {
    assertThat(new String(DataUrl.decode(url), UTF_8)).isEqualTo(expected);
  }
}
