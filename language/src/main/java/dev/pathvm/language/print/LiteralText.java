package dev.pathvm.language.print;

import dev.pathvm.language.syntax.Lexer;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes constants and names so that the lexer reads them back exactly. */
final class LiteralText {
  private LiteralText() {}

  static String number(float value) {
    return Float.isFinite(value)
        ? FloatText.of(value)
        : Float.isNaN(value) ? "(0 / 0)" : value > 0 ? "(1 / 0)" : "(-1 / 0)";
  }

  static String point(float x, float y) {
    return "(" + number(x) + ", " + number(y) + ")";
  }

  /** Hexadecimal if that is exact. */
  static String colour(float... channels) {
    int rgba = 0;
    boolean exact = true;
    List<String> parts = new ArrayList<>();
    for (float channel : channels) {
      int level = Math.round(channel * 255) & 255;
      exact &= Float.compare(level / 255f, channel) == 0;
      rgba = (rgba << 8) | level;
      parts.add(number(channel));
    }
    return exact ? ColourText.of(Integer.rotateRight(rgba, 8)) : call("rgba", parts);
  }

  static String call(String function, String... arguments) {
    return call(function, Arrays.asList(arguments));
  }

  static String call(String function, List<String> arguments) {
    return function + "(" + String.join(", ", arguments) + ")";
  }

  static String list(List<String> items) {
    return "[" + String.join(", ", items) + "]";
  }

  /** The name itself, or in backticks if it would not read as that name. */
  static String name(String name) {
    return Lexer.isPlainName(name) && isNormal(name) ? name : "`" + escape(name, "`\\") + "`";
  }

  static String string(String text) {
    return "\"" + characters(text) + "\"";
  }

  static String word(Enum<?> constant) {
    return string(Words.of(constant));
  }

  /** What stands for a text inside quotes. */
  static String characters(String text) {
    return escape(
        text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("{", "{{")
            .replace("}", "}}"),
        "");
  }

  private static boolean isNormal(String text) {
    return Normalizer.isNormalized(text, Normalizer.Form.NFC);
  }

  /** A source is normalised as it is read, so what that would change is given by its code. */
  private static String escape(String text, String special) {
    boolean normal =
        isNormal("a" + text) && text.codePoints().noneMatch(c -> c >= 0xd800 && c <= 0xdfff);
    StringBuilder written = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (special.indexOf(c) >= 0 || Character.isISOControl(c) || (!normal && c > 127)) {
        written.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        written.append(c);
      }
    }
    return written.toString();
  }
}
