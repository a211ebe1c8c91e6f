package dev.pathvm.formats.svg.value;

import dev.pathvm.vm.internal.ColourText;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A colour as CSS Color 4 writes it.
 *
 * @param rgb sRGB as {@code 0xRRGGBB}
 * @param alpha from 0 to 1
 */
public record CssColour(int rgb, double alpha) {
  public static final CssColour BLACK = new CssColour(0, 1);

  /** Stands for the value of the {@code color} property. */
  public static final CssColour CURRENT = new CssColour(-1, 1);

  public boolean isCurrent() {
    return rgb < 0;
  }

  public static @Nullable CssColour parse(String text) {
    Scanner in = new Scanner(text);
    CssColour colour = read(in);
    // A colour in a printer's profile follows the sRGB that stands in for it.
    return in.atEnd() || in.function().equals("icc-color") ? colour : null;
  }

  public static @Nullable CssColour read(Scanner in) {
    int start = in.position();
    CssColour colour = in.take('#') ? hexadecimal(in) : functionOrName(in);
    in.moveTo(colour == null ? start : in.position());
    return colour;
  }

  private static @Nullable CssColour hexadecimal(Scanner in) {
    StringBuilder text = new StringBuilder("#");
    int start = in.position();
    while (Character.digit(in.peek(), 16) >= 0 && in.position() == start + text.length() - 1) {
      text.append(in.peek());
      in.take(in.peek());
    }
    OptionalInt argb = ColourText.read(text.toString());
    return argb.isEmpty()
        ? null
        : new CssColour(argb.getAsInt() & 0xffffff, (argb.getAsInt() >>> 24) / 255.0);
  }

  private static @Nullable CssColour functionOrName(Scanner in) {
    String function = in.function();
    if (!function.isEmpty()) {
      return function(function.equals("color") ? "color " + in.word() : function, in);
    }
    String name = in.word();
    Integer rgb = NamedColours.find(name);
    return switch (name) {
      case "currentcolor" -> CURRENT;
      case "transparent" -> new CssColour(0, 0);
      default -> rgb == null ? null : new CssColour(rgb, 1);
    };
  }

  private static @Nullable CssColour function(String name, Scanner in) {
    double[] rgb =
        switch (name) {
          case "rgb", "rgba" -> levels(in);
          case "hsl", "hsla" ->
              ColourSpaces.hsl(hue(in), unit(part(in, 100) / 100), unit(part(in, 100) / 100));
          case "hwb" ->
              ColourSpaces.hwb(hue(in), unit(part(in, 100) / 100), unit(part(in, 100) / 100));
          case "lab" -> ColourSpaces.lab(part(in, 100), part(in, 125), part(in, 125));
          case "lch" -> ColourSpaces.lch(part(in, 100), part(in, 150), hue(in));
          case "oklab" -> ColourSpaces.oklab(part(in, 1), part(in, 0.4), part(in, 0.4));
          case "oklch" -> ColourSpaces.oklch(part(in, 1), part(in, 0.4), hue(in));
          case "color srgb" -> new double[] {part(in, 1), part(in, 1), part(in, 1)};
          case "color srgb-linear" -> ColourSpaces.linear(part(in, 1), part(in, 1), part(in, 1));
          case "color display-p3" -> ColourSpaces.displayP3(part(in, 1), part(in, 1), part(in, 1));
          default -> new double[] {Double.NaN, 0, 0};
        };
    double alpha = in.take('/') || in.peek() != ')' ? part(in, 1) : 1;
    if (Double.isNaN(rgb[0] + rgb[1] + rgb[2] + alpha) || !in.take(')')) {
      return null;
    }
    return new CssColour(level(rgb[0]) << 16 | level(rgb[1]) << 8 | level(rgb[2]), unit(alpha));
  }

  /** With commas between them, the three must all be numbers or all be percentages. */
  private static double[] levels(Scanner in) {
    double[] rgb = new double[3];
    int percentages = 0;
    boolean commas = false;
    for (int i = 0; i < rgb.length; i++) {
      double value = in.take("none") ? 0 : in.number();
      boolean percentage = in.take('%');
      rgb[i] = value / (percentage ? 100 : 255);
      percentages += percentage ? 1 : 0;
      commas |= in.take(',');
    }
    rgb[0] = commas && percentages % rgb.length != 0 ? Double.NaN : rgb[0];
    return rgb;
  }

  private static double part(Scanner in, double whole) {
    double value = in.take("none") ? 0 : in.share(whole);
    in.take(',');
    return value;
  }

  private static double hue(Scanner in) {
    double value = in.take("none") ? 0 : in.angle();
    in.take(',');
    return value;
  }

  /** Holds a number to 0..1. */
  public static double unit(double value) {
    return Math.max(0, Math.min(1, value));
  }

  private static int level(double value) {
    return (int) Math.round(255 * unit(value));
  }
}
