package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.parser.DomElement;
import dev.pathvm.vm.internal.FloatText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out what SVG leaves implied and JSVG would get wrong. */
final class Repairs {
  private static final Pattern LENGTH =
      Pattern.compile(
          "\\s*+((?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)([a-z]*+)\\s*+");

  private Repairs() {}

  /** A side that is missing, or is a share of no window, follows from the view box. */
  static void completeSize(DomElement root) {
    List<Matcher> box =
        Stream.of(root.attribute("viewBox", "").strip().split("[\\s,]+"))
            .skip(2)
            .map(LENGTH::matcher)
            .filter(Matcher::matches)
            .toList();
    Matcher width = LENGTH.matcher(root.attribute("width", ""));
    Matcher height = LENGTH.matcher(root.attribute("height", ""));
    if (box.size() != 2 || (width.matches() && height.matches())) {
      return;
    }
    double aspect = number(box.get(0)) / number(box.get(1));
    if (width.matches()) {
      root.setAttribute("height", FloatText.of((float) (number(width) / aspect)) + width.group(2));
    } else if (height.matches()) {
      root.setAttribute("width", FloatText.of((float) (number(height) * aspect)) + height.group(2));
    } else {
      root.setAttribute("width", box.get(0).group(1));
      root.setAttribute("height", box.get(1).group(1));
    }
  }

  /** JSVG scales a marker with the stroke's width only if it has a view box. */
  static void completeMarker(DomElement marker) {
    Matcher width = LENGTH.matcher(marker.attribute("markerWidth", "3"));
    Matcher height = LENGTH.matcher(marker.attribute("markerHeight", "3"));
    if (marker.attribute("viewBox") == null && width.matches() && height.matches()) {
      marker.setAttribute("viewBox", "0 0 " + width.group(1) + " " + height.group(1));
    }
  }

  private static double number(Matcher length) {
    return Double.parseDouble(length.group(1));
  }
}
