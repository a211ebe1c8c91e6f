package dev.pathvm.vm.internal;

import dev.pathvm.vm.PathVmException;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Colours in CSS's hexadecimal forms. In Java they are {@code 0xAARRGGBB}, with straight alpha. */
public final class ColourText {
  private static final Pattern FORM =
      Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");

  private ColourText() {}

  /** Reads {@code #rgb}, {@code #rgba}, {@code #rrggbb} or {@code #rrggbbaa}. */
  public static OptionalInt read(String text) {
    if (!FORM.matcher(text).matches()) {
      return OptionalInt.empty();
    }
    String digits = text.substring(1);
    String full = digits.length() < 6 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
    return OptionalInt.of(
        Integer.rotateRight((int) Long.parseLong(full.length() == 6 ? full + "ff" : full, 16), 8));
  }

  /** The same, for a user's text that must be a colour. */
  public static int require(String text) {
    return read(text)
        .orElseThrow(
            () ->
                new PathVmException(Names.quote(text) + " is not a colour, #rrggbb or #rrggbbaa"));
  }

  /** Writes {@code #rrggbb}, or {@code #rrggbbaa} where the colour is not opaque. */
  public static String of(int argb) {
    String digits =
        Long.toHexString((1L << 32) | (Integer.rotateLeft(argb, 8) & 0xffffffffL)).substring(1);
    return "#" + (argb >>> 24 == 255 ? digits.substring(0, 6) : digits);
  }
}
