package dev.pathvm.formats.svg.value;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Converts to sRGB channels from 0 to 1, with the constants of CSS Color 4. Results may lie outside
 * that range.
 */
public final class ColourSpaces {
  /** From CIE XYZ under D50, with Bradford's adaptation, to linear sRGB. */
  private static final double[] FROM_XYZ = {
    3.1341360,
    -1.6173863,
    -0.4906619,
    -0.9787955,
    1.9162546,
    0.0334427,
    0.0719554,
    -0.2289768,
    1.4053861
  };

  private static final double[] OKLAB_TO_CONES = {
    1, 0.3963377774, 0.2158037573, 1, -0.1055613458, -0.0638541728, 1, -0.0894841775, -1.2914855480
  };
  private static final double[] FROM_CONES = {
    4.0767416621,
    -3.3077115913,
    0.2309699292,
    -1.2684380046,
    2.6097574011,
    -0.3413193965,
    -0.0041960863,
    -0.7034186147,
    1.7076147010
  };
  private static final double[] FROM_P3 = {
    1.2249402, -0.2249402, 0, -0.0420570, 1.0420570, 0, -0.0196376, -0.0786360, 1.0982736
  };

  private ColourSpaces() {}

  static double[] hsl(double hue, double saturation, double lightness) {
    double spread = saturation * Math.min(lightness, 1 - lightness);
    return DoubleStream.of(0, 8, 4)
        .map(offset -> ((offset + hue / 30) % 12 + 12) % 12)
        .map(k -> lightness - spread * Math.max(-1, Math.min(1, Math.min(k - 3, 9 - k))))
        .toArray();
  }

  static double[] hwb(double hue, double white, double black) {
    double total = Math.max(1, white + black);
    return Arrays.stream(hsl(hue, 1, 0.5))
        .map(pure -> (pure * (total - white - black) + white) / total)
        .toArray();
  }

  static double[] lab(double lightness, double a, double b) {
    double y = (lightness + 16) / 116;
    return encoded(
        times(FROM_XYZ, 0.96430 * cube(y + a / 500), cube(y), 0.82510 * cube(y - b / 200)));
  }

  /** CIE's cube, which turns into a straight line near black. */
  private static double cube(double t) {
    return t > 6.0 / 29 ? t * t * t : (116 * t - 16) * 27 / 24389;
  }

  static double[] lch(double lightness, double chroma, double hue) {
    SvgMatrix turn = SvgMatrix.rotation(hue);
    return lab(lightness, chroma * turn.a(), chroma * turn.b());
  }

  static double[] oklab(double lightness, double a, double b) {
    double[] cones =
        Arrays.stream(times(OKLAB_TO_CONES, lightness, a, b)).map(c -> c * c * c).toArray();
    return encoded(times(FROM_CONES, cones));
  }

  static double[] oklch(double lightness, double chroma, double hue) {
    SvgMatrix turn = SvgMatrix.rotation(hue);
    return oklab(lightness, chroma * turn.a(), chroma * turn.b());
  }

  static double[] linear(double red, double green, double blue) {
    return encoded(red, green, blue);
  }

  static double[] displayP3(double red, double green, double blue) {
    return encoded(times(FROM_P3, toLinear(red), toLinear(green), toLinear(blue)));
  }

  /** The light of an sRGB channel. */
  public static double toLinear(double channel) {
    return channel <= 0.04045 ? channel / 12.92 : StrictMath.pow((channel + 0.055) / 1.055, 2.4);
  }

  private static double[] encoded(double... light) {
    return Arrays.stream(light)
        .map(c -> c <= 0.0031308 ? 12.92 * c : 1.055 * StrictMath.pow(c, 1 / 2.4) - 0.055)
        .toArray();
  }

  private static double[] times(double[] rows, double... v) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(i -> rows[i] * v[0] + rows[i + 1] * v[1] + rows[i + 2] * v[2])
        .toArray();
  }
}
