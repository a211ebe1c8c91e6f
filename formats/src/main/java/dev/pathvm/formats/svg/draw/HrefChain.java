package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.internal.Names;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A gradient, pattern, filter or mask, with the attributes and children that it takes over through
 * {@code href}.
 *
 * @param chain the element, and then those that it links to
 */
public record HrefChain(List<SvgElement> chain) {
  /** Follows links to elements with one of these names. */
  public static HrefChain of(DocumentContext context, SvgElement first, String... kinds) {
    Set<SvgElement> chain = new LinkedHashSet<>();
    for (SvgElement at = first;
        at != null;
        at = at.has("href") ? context.document().follow(at, at.get("href"), kinds) : null) {
      context.work().spend(64);
      if (!chain.add(at)) {
        at.remark(
            "the "
                + at
                + " "
                + Names.quote(at.get("id"))
                + " refers to itself, and that reference is ignored");
        break;
      }
    }
    return new HrefChain(List.copyOf(chain));
  }

  public SvgElement first() {
    return chain.get(0);
  }

  /** The first element that passes a test, or else the first of all. */
  public SvgElement where(Predicate<SvgElement> test) {
    return chain.stream().filter(test).findFirst().orElse(first());
  }

  /** The element that gives an attribute. */
  public SvgElement with(String attribute) {
    return where(element -> element.has(attribute));
  }

  /**
   * Whether an attribute such as {@code gradientUnits} says that lengths are shares of the bounding
   * box.
   */
  public boolean usesBox(String attribute, boolean otherwise) {
    String box = "objectBoundingBox";
    return with(attribute)
        .oneOf(attribute, otherwise ? box : "userSpaceOnUse", box, "userSpaceOnUse")
        .equals(box);
  }

  /**
   * A length in user space, or as a share of the bounding box, where its default is a percentage.
   */
  public double length(
      String attribute, double percent, boolean ofBox, Style style, ElementScope scope) {
    return with(attribute)
        .get(attribute, Length::parse, Length.percent(percent))
        .resolve(style.units(), ofBox ? 1 : scope.whole(attribute));
  }

  /** The rectangle in user space, where by default it reaches so many percent beyond each side. */
  public Bounds region(String units, double margin, Bounds box, Style style, ElementScope scope) {
    boolean ofBox = usesBox(units, true);
    Bounds region =
        Bounds.of(
            length("x", -margin, ofBox, style, scope),
            length("y", -margin, ofBox, style, scope),
            length("width", 100 + 2 * margin, ofBox, style, scope),
            length("height", 100 + 2 * margin, ofBox, style, scope));
    return !region.hasArea() || (ofBox && !box.hasArea())
        ? Bounds.NONE
        : ofBox ? region.mapped(box.fromUnit()) : region;
  }

  /** A gradient's or a pattern's own transform. */
  SvgMatrix transform(DocumentContext context, ElementScope scope) {
    SvgElement giver =
        where(element -> !context.cascade().of(element).get(Property.TRANSFORM).steps().isEmpty());
    return new Geometry(giver, context.cascade().of(giver), scope).transform(Bounds.NONE);
  }
}
