package dev.pathvm.formats.svg;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.geometry.Work;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out what SVG leaves implied and JSVG would get wrong. */
final class Repairs {
  private static final Pattern LENGTH =
      Pattern.compile(
          "\\s*+([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)([a-z]*+)\\s*+");

  private static final Pattern ANGLE =
      Pattern.compile("(?<=[(,\\s])([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++))(deg|grad|rad|turn)");
  private static final Map<String, Double> DEGREES =
      Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);

  private Repairs() {}

  static void apply(Element root, Work work) {
    Map<String, Element> ids = root.ids();
    completeSize(root);
    for (Element element : root.all()) {
      element.attributes.remove("fr");
      element.attributes.computeIfPresent("transform", (name, value) -> inDegrees(value));
      passHidingDown(element);
      if (element.name.equals("line") || Losses.SHAPES.contains(element.name)) {
        dashOffset(element, element, work);
      } else if (element.name.equals("use")) {
        dashOffset(element, ids.getOrDefault(element.target(), element), work);
      }
      switch (element.name) {
        case "marker" -> marker(element);
        case "symbol" -> symbol(element);
        case "use" -> use(element);
        case "linearGradient", "radialGradient" -> stops(element);
        default -> {}
      }
    }
  }

  /** The four numbers of a view box, or none. */
  static List<String> viewBox(Element element) {
    List<String> box = List.of(element.get("viewBox", "").split("[\\s,]+"));
    return box.size() == 4 && box.stream().allMatch(Repairs::isPlain) ? box : List.of();
  }

  /** A side that is missing, or is a share of no window, follows from the view box. */
  private static void completeSize(Element root) {
    List<String> box = viewBox(root);
    Matcher width = LENGTH.matcher(root.get("width", ""));
    Matcher height = LENGTH.matcher(root.get("height", ""));
    if (box.isEmpty() || (width.matches() && height.matches())) {
      return;
    }
    double aspect = number(box.get(2)) / number(box.get(3));
    if (width.matches()) {
      root.attributes.put(
          "height", SvgExport.numbers(number(width.group(1)) / aspect) + width.group(2));
    } else if (height.matches()) {
      root.attributes.put(
          "width", SvgExport.numbers(number(height.group(1)) * aspect) + height.group(2));
    } else {
      root.attributes.put("width", box.get(2));
      root.attributes.put("height", box.get(3));
    }
  }

  /**
   * JSVG scales a marker with the stroke's width only if it has a view box, and places it rightly
   * only if that begins at the corner of its viewport.
   */
  private static void marker(Element marker) {
    List<String> box = viewBox(marker);
    if (box.isEmpty()) {
      box = List.of("0", "0", marker.get("markerWidth", "3"), marker.get("markerHeight", "3"));
    }
    String refX = marker.get("refX", "0");
    String refY = marker.get("refY", "0");
    if (!Stream.of(box.get(2), box.get(3), refX, refY).allMatch(Repairs::isPlain)) {
      return;
    }
    double left = number(box.get(0));
    double top = number(box.get(1));
    marker.attributes.putAll(
        Map.of(
            "viewBox", SvgExport.numbers(0, 0, number(box.get(2)), number(box.get(3))),
            "refX", SvgExport.numbers(number(refX) - left),
            "refY", SvgExport.numbers(number(refY) - top),
            "preserveAspectRatio",
                marker
                    .get("preserveAspectRatio", "xMidYMid")
                    .replaceFirst("xM..YM..", "xMinYMin")));
    marker.wrapChildren(
        new Element("g", "transform", "translate(" + SvgExport.numbers(-left, -top) + ")"));
  }

  /** JSVG clips a symbol in the wrong place, but not an inner {@code svg}, which is used alike. */
  private static void symbol(Element symbol) {
    Element inner = new Element("svg");
    inner.attributes.putAll(symbol.attributes);
    inner.attributes.remove("display");
    symbol.attributes.clear();
    symbol.name = "defs";
    symbol.wrapChildren(inner);
  }

  /** JSVG moves by {@code x} and {@code y} outside the transform, where SVG does so inside. */
  private static void use(Element use) {
    String offset = " translate(" + use.get("x", "0") + " " + use.get("y", "0") + ")";
    if (use.attributes.containsKey("x") || use.attributes.containsKey("y")) {
      use.attributes.keySet().removeAll(List.of("x", "y"));
      use.attributes.put(
          "transform", (use.get("transform", "").replace("none", "") + offset).strip());
    }
  }

  private static String inDegrees(String transform) {
    return ANGLE
        .matcher(transform)
        .replaceAll(
            m -> SvgExport.numbers(number(m.group(1)) * requireNonNull(DEGREES.get(m.group(2)))));
  }

  /** JSVG skips all of a hidden group, although a part may be visible again. */
  private static void passHidingDown(Element group) {
    if (group.get("visibility", "").matches("hidden|collapse")
        && group.all().stream().anyMatch(part -> part.get("visibility", "").equals("visible"))) {
      group.attributes.remove("visibility");
      group.children.forEach(
          child ->
              child.attributes.merge(
                  "visibility", "hidden", (own, hidden) -> own.equals("inherit") ? hidden : own));
    }
  }

  /** JSVG makes a negative offset positive by adding the listed lengths just once. */
  private static void dashOffset(Element element, Element stroked, Work work) {
    String offset = element.inherited("stroke-dashoffset", "");
    if (!offset.startsWith("-") || !isPlain(offset)) {
      return;
    }
    String listed = stroked.get("stroke-dasharray", element.inherited("stroke-dasharray", "none"));
    work.spend(16L * listed.length());
    List<String> dashes = List.of(listed.split("[\\s,]+"));
    if (dashes.stream().allMatch(Repairs::isPlain)) {
      double period = 2 * dashes.stream().mapToDouble(Repairs::number).sum();
      element.attributes.put(
          "stroke-dashoffset",
          SvgExport.numbers(period > 0 ? number(offset) % period + period : 0));
    }
  }

  /**
   * A stop lies no earlier than the one before it, where JSVG would sort them. The last must lie
   * beyond the one before, or JSVG may make the whole gradient one colour.
   */
  private static void stops(Element gradient) {
    gradient.children.removeIf(child -> !child.name.equals("stop"));
    double[] offsets = new double[gradient.children.size()];
    for (int i = 0; i < offsets.length; i++) {
      String offset = gradient.children.get(i).get("offset", "0").replace("%", "e-2");
      offsets[i] =
          Math.min(1, Math.max(i == 0 ? 0 : offsets[i - 1], isPlain(offset) ? number(offset) : 0));
    }
    int last = offsets.length - 1;
    boolean repeats = last > 0 && (float) offsets[last] <= (float) offsets[last - 1];
    for (int i = 0; i <= last; i++) {
      gradient
          .children
          .get(i)
          .attributes
          .put("offset", SvgExport.numbers(Math.min(offsets[i], repeats ? 0.99999 : 1)));
    }
    if (repeats) {
      Element end = gradient.add(new Element("stop"));
      end.attributes.putAll(gradient.children.get(last).attributes);
      end.attributes.put("offset", "1");
    }
  }

  private static boolean isPlain(String length) {
    Matcher matcher = LENGTH.matcher(length);
    return matcher.matches() && List.of("", "px").contains(matcher.group(2));
  }

  private static double number(String plain) {
    return Double.parseDouble(plain.replace("px", ""));
  }
}
