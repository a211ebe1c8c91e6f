package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks fonts for styles, and says where they are not what was asked for. */
final class Faces {
  /**
   * The fonts for one style.
   *
   * @param italic whether upright fonts are to lean
   * @param named how many of the first fonts are of the families that the style names
   * @param fault what is lost if it is used, or nothing
   * @param remarks what stands in for something else, as it would in a browser
   */
  record Face(Typeface typeface, boolean italic, int named, String fault, List<String> remarks) {
    /** Tells of its use. */
    void report(SvgElement user) {
      if (!fault.isEmpty()) {
        user.warn(fault);
      }
      remarks.forEach(user::remark);
    }

    /** Tells of a character that is missing, or comes from a font that nobody asked for. */
    void report(SvgElement user, int codePoint, int font, int glyph) {
      if (glyph == Font.MISSING) {
        user.warn(
            String.format(
                Locale.ROOT,
                "no font has U+%04X; give a folder of fonts with --fonts or PATHVM_FONTS",
                codePoint));
      } else if (named > 0 && font >= named) {
        user.remark(
            Names.quote(typeface.fonts().get(0).name())
                + " lacks some characters, so "
                + Names.quote(typeface.fonts().get(font).name())
                + " is used for them");
      }
    }
  }

  private record Request(List<String> families, int weight, boolean italic, float stretch) {}

  private static final int BOLD = 600;

  /** From one named weight to the next. */
  private static final int WEIGHT_STEP = 100;

  private static final Map<String, Float> STRETCHES =
      Map.of(
          "ultra-condensed",
          50f,
          "extra-condensed",
          62.5f,
          "condensed",
          75f,
          "semi-condensed",
          87.5f,
          "semi-expanded",
          112.5f,
          "expanded",
          125f,
          "extra-expanded",
          150f,
          "ultra-expanded",
          200f,
          "narrower",
          75f,
          "wider",
          125f);

  private final FontLookup lookup;
  private final Work work;
  private final Map<Request, Face> faces = new HashMap<>();

  Faces(FontLookup lookup, Work work) {
    this.lookup = lookup;
    this.work = work;
  }

  Face of(Style style) {
    String stretch = style.get(Property.FONT_STRETCH);
    work.spend(256L + stretch.length());
    double percent = 100 * new Scanner(stretch).share(1);
    work.spend(
        64L * (style.get(Property.FONT_FAMILY).size() + style.get(Property.FONT_FEATURES).size()));
    return faces.computeIfAbsent(
        new Request(
            style.get(Property.FONT_FAMILY),
            style.get(Property.FONT_WEIGHT),
            !style.is(Property.FONT_STYLE, "normal"),
            STRETCHES.getOrDefault(stretch, percent > 0 ? (float) percent : 100)),
        this::find);
  }

  private Face find(Request request) {
    work.spend(1024L * (1 + request.families.size()));
    Set<Font> fonts = new LinkedHashSet<>();
    request.families.forEach(family -> add(fonts, family, request));
    int named = fonts.size();
    if (fonts.isEmpty()) {
      add(fonts, "serif", request);
      add(fonts, "sans-serif", request);
    }
    fonts.addAll(lookup.fallbacks(request.weight, request.italic));
    Font first = fonts.iterator().next();
    String instead = ", so " + Names.quote(first.name()) + " is used";
    String advice = instead + "; give its folder with --fonts or PATHVM_FONTS";
    String fault = "";
    List<String> remarks = new ArrayList<>();
    String family = request.families.isEmpty() ? null : request.families.get(0);
    if (family != null && find(family, request, request.stretch) == null) {
      String message = "the font " + Names.quote(family) + " is not found" + advice;
      if (named == 0) {
        fault = message;
      } else {
        remarks.add(message);
      }
    } else if (family != null
        && request.stretch != 100
        && first.equals(find(family, request, 100))) {
      remarks.add("font-stretch finds no other width" + instead);
    }
    if (fault.isEmpty() && request.weight >= BOLD && lookup.weight(first) < BOLD) {
      fault = "the font has no bold" + advice;
    } else if (fault.isEmpty() && Math.abs(lookup.weight(first) - request.weight) >= WEIGHT_STEP) {
      remarks.add("the font has no weight " + request.weight + advice);
    }
    if (request.italic && !lookup.isItalic(first)) {
      remarks.add("the font has no italic, so " + Names.quote(first.name()) + " is slanted");
    }
    Typeface typeface = Typeface.of(fonts.stream().limit(Typeface.MOST_FONTS).toList());
    return new Face(typeface, request.italic, named, fault, remarks);
  }

  private @Nullable Font find(String family, Request request, float stretch) {
    return lookup.find(family, request.weight, request.italic, stretch);
  }

  private void add(Set<Font> fonts, String family, Request request) {
    Font font = find(family, request, request.stretch);
    if (font != null) {
      fonts.add(font);
    }
  }
}
