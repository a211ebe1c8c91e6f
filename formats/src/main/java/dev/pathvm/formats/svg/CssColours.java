package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.paint.SVGPaint;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.PaintParser;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.awt.Color;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the forms of colour that JSVG would silently draw as black, and warns of any it still
 * cannot read.
 */
final class CssColours implements PaintParser {
  private static final String NUMBER = "([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++))(%|deg)?";
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(rgb|hsl)a?\\(\\s*+"
              + NUMBER
              + "[\\s,]++"
              + NUMBER
              + "[\\s,]++"
              + NUMBER
              + "(?:[\\s,/]++"
              + NUMBER
              + ")?\\s*+\\)");
  private static final Set<String> KEYWORDS =
      Set.of(
          "", "inherit", "none", "currentcolor", "transparent", "context-fill", "context-stroke");

  private final PaintParser library = LoaderContext.createDefault().paintParser();
  private final Choice choice;

  CssColours(Choice choice) {
    this.choice = choice;
  }

  @Override
  public @Nullable Color parseColor(String value) {
    return checked(value, library.parseColor(plain(value)));
  }

  @Override
  public @Nullable SVGPaint parsePaint(@Nullable String value) {
    return value == null ? null : checked(value, library.parsePaint(plain(value)));
  }

  boolean understands(String paint) {
    String text = plain(paint);
    return KEYWORDS.contains(text) || library.parsePaint(text) != null;
  }

  private <T> @Nullable T checked(String value, @Nullable T parsed) {
    if (parsed == null && !KEYWORDS.contains(plain(value))) {
      choice.warn("the colour " + Names.quote(value) + " is not understood");
    }
    return parsed;
  }

  private static String plain(String value) {
    String text = value.strip().toLowerCase(Locale.ROOT);
    if (text.startsWith("url(")) {
      // Only a reference that leads nowhere gets here, and then its fallback counts.
      text = text.substring(text.indexOf(')') + 1).strip();
      text = text.isEmpty() ? "none" : text;
    }
    // A colour in a profile follows its sRGB fallback.
    text = text.replaceFirst("icc-color\\(.*", "").strip();
    Matcher function = FUNCTION.matcher(text);
    if (!function.matches()) {
      return text.equals("rebeccapurple") ? "#663399" : text;
    }
    double alpha = function.group(8) == null ? 1 : part(function, 3, 1);
    if (function.group(1).equals("rgb")) {
      return ColourText.of(
          Argb.pack(part(function, 0, 255), part(function, 1, 255), part(function, 2, 255), alpha));
    }
    double lightness = part(function, 2, 100);
    double spread = part(function, 1, 100) * Math.min(lightness, 1 - lightness);
    DoubleUnaryOperator channel =
        offset -> {
          double k = ((offset + part(function, 0, 30)) % 12 + 12) % 12;
          return lightness - spread * Math.max(-1, Math.min(1, Math.min(k - 3, 9 - k)));
        };
    return ColourText.of(
        Argb.pack(
            channel.applyAsDouble(0), channel.applyAsDouble(8), channel.applyAsDouble(4), alpha));
  }

  private static double part(Matcher function, int index, double whole) {
    return Double.parseDouble(function.group(2 + 2 * index))
        / ("%".equals(function.group(3 + 2 * index)) ? 100 : whole);
  }
}
