package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.xml.SvgElement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A {@code @font-face} rule.
 *
 * @param family in lower case
 * @param urls its sources, in order
 */
public record FontFace(
    String family, List<String> urls, int weight, boolean italic, SvgElement sheet) {
  static FontFace parse(String block, SvgElement sheet) {
    Map<String, String> descriptors = new HashMap<>();
    for (String declaration : Syntax.split(block, ";")) {
      String[] sides = declaration.split(":", 2);
      descriptors.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[sides.length - 1].strip());
    }
    Integer weight = PropertyParsers.fontWeight(descriptors.getOrDefault("font-weight", ""));
    return new FontFace(
        String.join(",", PropertyParsers.families(descriptors.getOrDefault("font-family", "")))
            .toLowerCase(Locale.ROOT),
        Syntax.split(descriptors.getOrDefault("src", ""), ",").stream()
            .flatMap(source -> Stream.ofNullable(new Scanner(source).url()))
            .toList(),
        weight == null ? 400 : weight,
        !descriptors.getOrDefault("font-style", "normal").equalsIgnoreCase("normal"),
        sheet);
  }
}
