package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.xml.SvgDocument;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out styles. An element's declarations are found once, and inherited into anew wherever it
 * is used.
 */
public final class Cascade {
  private static final int[] INHERITED =
      Property.all().stream().filter(p -> p.inherited).mapToInt(p -> p.index).toArray();

  private final SvgDocument document;
  private final Work work;
  private final IdentityHashMap<SvgElement, List<Specified>> declared = new IdentityHashMap<>();
  private final IdentityHashMap<SvgElement, Style> inPlace = new IdentityHashMap<>();

  /** Files repeat a few attributes many times. */
  private final Map<String, List<Specified>> parsed = new HashMap<>();

  /**
   * The variables with a use that no parameter could follow. They stay constant, rather than half
   * work.
   */
  private final Set<String> fixed = new HashSet<>();

  private final Style.Entry[] initial;
  private final Length.Units outermost;
  private final List<FontFace> fontFaces;

  /** Styles a document. Units such as {@code vw} refer to a window of the given size. */
  public Cascade(SvgDocument document, double width, double height, Work work) {
    this.document = document;
    this.work = work;
    outermost = new Length.Units(16, 16, width, height);
    initial =
        Property.all().stream()
            .map(p -> new Style.Entry(p.initial, "", outermost, null))
            .toArray(Style.Entry[]::new);
    Sheets sheets = new Sheets(document, work);
    document.elements().forEach(element -> declared.put(element, strongest(element, sheets)));
    fontFaces = sheets.fontFaces;
    findFixed();
  }

  public List<FontFace> fontFaces() {
    return fontFaces;
  }

  /** The style of an element where it stands in the file, as a gradient's or a mask's is. */
  public Style of(SvgElement element) {
    Style style = inPlace.get(element);
    if (style == null) {
      style = inherit(element, element.parent == null ? null : of(element.parent));
      inPlace.put(element, style);
    }
    return style;
  }

  /** The style of an element under a parent, which is null for the root. */
  public Style inherit(SvgElement element, @Nullable Style parent) {
    List<Specified> own = declared.getOrDefault(element, List.of());
    work.spend(64 + 8L * own.size());
    Style.Entry[] above = parent == null ? initial : parent.entries;
    Style.Entry[] entries = initial.clone();
    for (int index : INHERITED) {
      entries[index] = above[index];
    }
    Variables variables = variables(own, parent);
    Length.Units units = parent == null ? outermost : parent.units();
    for (Specified specified : own) {
      Property<?> property = specified.property();
      if (property != null) {
        entries[property.index] = entry(element, specified, property, above, variables, units);
      }
      // The font's size comes first, as other lengths depend on it.
      if (property == Property.FONT_SIZE) {
        Style.Entry size = entries[Property.FONT_SIZE.index];
        double em = ((Length) size.value()).resolve(size.units(), size.units().em());
        units =
            new Length.Units(em, parent == null ? em : units.rem(), units.width(), units.height());
      }
    }
    if (parent == null) {
      Style.Entry colour = entries[Property.COLOUR.index];
      entries[Property.COLOUR.index] =
          new Style.Entry(colour.value(), Style.CURRENT_COLOUR, units, colour.fault());
    }
    return new Style(entries, variables, units);
  }

  private Variables variables(List<Specified> own, @Nullable Style parent) {
    Map<String, String> values = new HashMap<>();
    for (Specified specified : own) {
      if (specified.property() == null) {
        values.put(specified.name(), specified.text());
      }
    }
    return parent != null && values.isEmpty()
        ? parent.variables
        : new Variables(parent == null ? null : parent.variables, values, work);
  }

  private Style.Entry entry(
      SvgElement element,
      Specified specified,
      Property<?> property,
      Style.Entry[] above,
      Variables variables,
      Length.Units units) {
    // Some values are gone through again at each use.
    work.spend(specified.text().length() / 2);
    Object value = specified.value();
    String parameter = "";
    if (value == Specified.Deferred.VARIABLES) {
      Variables.Result result = variables.substitute(specified.text());
      value = result == null ? null : Specified.meaning(property, result.text().strip());
      parameter = result == null || fixed.contains(result.source()) ? "" : result.source();
    }
    Style.Entry inherited = above[property.index];
    if (value == null) {
      Style.Entry instead = property.inherited ? inherited : initial[property.index];
      String fault = Warnings.invalid(property.name, specified.text());
      return new Style.Entry(
          instead.value(), instead.parameter(), instead.units(), () -> element.remark(fault));
    }
    if (property == Property.FONT_WEIGHT && value instanceof Integer weight && weight < 0) {
      value = relativeWeight((Integer) inherited.value(), weight == PropertyParsers.BOLDER);
    }
    return value == Specified.Deferred.INHERIT
        ? inherited
        : new Style.Entry(value, parameter, units, null);
  }

  /** The table of CSS Fonts 4. */
  private static int relativeWeight(int weight, boolean bolder) {
    if (bolder) {
      return weight < 350 ? 400 : weight < 550 ? 700 : Math.max(900, weight);
    }
    return weight < 550 ? Math.min(100, weight) : weight < 750 ? 400 : 700;
  }

  /**
   * One declaration for each name. One that is not valid gives way to any other, which is how files
   * give fallbacks.
   */
  private List<Specified> strongest(SvgElement element, Sheets sheets) {
    List<Specified> all = new ArrayList<>();
    if (element.is("symbol")
        || element.is("marker")
        || (element.is("svg") && element.parent != null)) {
      // This is the one rule of a browser's own style sheet that matters here.
      all.add(Specified.of(Property.OVERFLOW, "hidden", false));
    }
    element.attributes.forEach((name, text) -> all.addAll(presentation(element, name, text)));
    all.addAll(sheets.declarations(element));
    all.addAll(
        parsed.computeIfAbsent(
            element.get("style"), text -> Specified.block(Syntax.withoutComments(text))));
    work.spend(8L * all.size());
    all.sort(Comparator.comparing(Specified::important));
    Map<String, Specified> winners = new LinkedHashMap<>();
    for (Specified specified : all) {
      winners.merge(
          specified.name(),
          specified,
          (weaker, stronger) -> stronger.value() == null ? weaker : stronger);
    }
    return winners.values().stream()
        .sorted(Comparator.comparing(s -> s.property() != Property.FONT_SIZE))
        .toList();
  }

  private List<Specified> presentation(SvgElement element, String name, String text) {
    if (name.equals("xml:space")) {
      return List.of(
          Specified.of(Property.WHITE_SPACE, text.equals("preserve") ? "pre" : "normal", false));
    }
    if (name.equals("lang") && !element.has("xml:lang")) {
      return presentation(element, "xml:lang", text);
    }
    String transform =
        element.is("pattern")
            ? "patternTransform"
            : element.name.endsWith("Gradient") ? "gradientTransform" : "transform";
    Property<?> property =
        name.equals(transform)
            ? Property.TRANSFORM
            : name.equals("transform") ? null : Property.named(name);
    if (property == null || property.cssOnly || text.isEmpty()) {
      return List.of();
    }
    return parsed.computeIfAbsent(
        property.name + "\0" + text,
        key -> List.of(Specified.of(property, Syntax.withoutComments(text).strip(), false)));
  }

  private void findFixed() {
    Map<String, List<String>> aliases = new HashMap<>();
    Deque<String> found = new ArrayDeque<>();
    Set<Specified> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (SvgElement element : document.elements()) {
      for (Specified specified : declared.getOrDefault(element, List.of())) {
        Property<?> property = specified.property();
        if ((property != null && specified.value() != Specified.Deferred.VARIABLES)
            || !seen.add(specified)) {
          continue;
        }
        List<String> names = Variables.names(specified.text());
        if (!Variables.isWhole(specified.text()) || (property != null && !property.live)) {
          found.addAll(names);
        } else if (property == null) {
          aliases.computeIfAbsent(specified.name(), name -> new ArrayList<>()).addAll(names);
        }
      }
    }
    for (String name = found.poll(); name != null; name = found.poll()) {
      if (fixed.add(name)) {
        found.addAll(aliases.getOrDefault(name, List.of()));
      }
    }
  }
}
