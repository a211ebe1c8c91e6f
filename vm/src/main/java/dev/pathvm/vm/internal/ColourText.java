package dev.pathvm.vm.internal;

import java.util.HexFormat;

/** Colours in CSS's hexadecimal forms. In Java they are {@code 0xAARRGGBB}, with straight alpha. */
public final class ColourText {
  private ColourText() {}

  /** Reads 3, 4, 6 or 8 hexadecimal digits. */
  public static int parse(String digits) {
    String full = digits.length() < 6 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
    return Integer.rotateRight(
        Integer.parseUnsignedInt(full.length() == 6 ? full + "ff" : full, 16), 8);
  }

  /** Writes {@code #rrggbb}, or {@code #rrggbbaa} where the colour is not opaque. */
  public static String of(int argb) {
    String digits = HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8));
    return "#" + (argb >>> 24 == 255 ? digits.substring(0, 6) : digits);
  }
}
