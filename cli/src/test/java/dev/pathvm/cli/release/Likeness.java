package dev.pathvm.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** What it means for a result to be the one that a release gave. */
public final class Likeness {
  /** Out of 255. A gradient that was a polygon of 32 sides moves by less than this. */
  private static final int CHANNEL_TOLERANCE = 12;

  private static final double MOST_PIXELS_OFF = 0.0005;
  private static final double MOST_MEAN_ERROR = 0.8;

  private Likeness() {}

  /** An object may gain members. All else in a JSON value must be as it was. */
  public static void assertKeeps(Object today, Object released, String place) {
    if (released instanceof Map<?, ?> members && today instanceof Map<?, ?> now) {
      members.forEach((key, member) -> assertKeeps(now.get(key), member, place + "." + key));
    } else if (released instanceof List<?> items && today instanceof List<?> now) {
      assertThat(now).as(place).hasSameSizeAs(items);
      for (int i = 0; i < items.size(); i++) {
        assertKeeps(now.get(i), items.get(i), place + "[" + i + "]");
      }
    } else if (released.equals("*")) {
      assertThat(today).as(place).isNotNull();
    } else {
      assertThat(today).as(place).isEqualTo(released);
    }
  }

  /** Edges may be shaded otherwise, but each pixel must lie within the range of its neighbours. */
  public static void assertLooksLike(Path today, Path released) throws IOException {
    BufferedImage a = ImageIO.read(today.toFile());
    BufferedImage b = ImageIO.read(released.toFile());
    assertThat(List.of(a.getWidth(), a.getHeight())).containsExactly(b.getWidth(), b.getHeight());
    double error = 0;
    double off = 0;
    for (int y = 0; y < a.getHeight(); y++) {
      for (int x = 0; x < a.getWidth(); x++) {
        int worst = 0;
        boolean strays = false;
        for (int shift = 0; shift < 32; shift += 8) {
          worst = Math.max(worst, Math.abs(channel(a, x, y, shift) - channel(b, x, y, shift)));
          strays |= worst > 0 && (strays(a, b, x, y, shift) || strays(b, a, x, y, shift));
        }
        error += worst;
        off += strays ? 1 : 0;
      }
    }
    int pixels = a.getWidth() * a.getHeight();
    assertThat(off / pixels).as("share off %s", released).isLessThanOrEqualTo(MOST_PIXELS_OFF);
    assertThat(error / pixels).as("mean from %s", released).isLessThanOrEqualTo(MOST_MEAN_ERROR);
  }

  private static boolean strays(BufferedImage one, BufferedImage other, int x, int y, int shift) {
    int low = 255;
    int high = 0;
    for (int v = Math.max(y - 1, 0); v < Math.min(y + 2, other.getHeight()); v++) {
      for (int u = Math.max(x - 1, 0); u < Math.min(x + 2, other.getWidth()); u++) {
        low = Math.min(low, channel(other, u, v, shift));
        high = Math.max(high, channel(other, u, v, shift));
      }
    }
    int value = channel(one, x, y, shift);
    return value < low - CHANNEL_TOLERANCE || value > high + CHANNEL_TOLERANCE;
  }

  /** Premultiplied, since the hue of a nearly clear pixel cannot be seen. */
  private static int channel(BufferedImage image, int x, int y, int shift) {
    int argb = image.getRGB(x, y);
    return shift == 24 ? argb >>> 24 : ((argb >> shift) & 255) * (argb >>> 24) / 255;
  }
}
