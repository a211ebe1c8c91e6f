package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.internal.Names;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an element is drawn.
 *
 * @param toCanvas from its coordinates to those of the whole picture at its own size
 * @param viewport what percentages refer to
 * @param canvas the whole picture, or null where what lies outside that may show, as in a filter or
 *     a pattern
 * @param owner what {@code context-fill} and {@code context-stroke} refer to
 * @param trail the references that led here
 * @param depth the elements around it, and those that refer to them
 */
public record ElementScope(
    SvgMatrix toCanvas,
    Bounds viewport,
    @Nullable Bounds canvas,
    Role role,
    @Nullable Owner owner,
    @Nullable Trail trail,
    int depth) {
  /** What content is for. Content keeps the last of these that applies to it. */
  public enum Role {
    PICTURE,
    /** A pattern, a marker or an image, whose names are no parts. */
    ORNAMENT,
    /** A mask, or what is wholly faded: its colours are not seen, and so are not numbered. */
    MASK,
    /** Only its geometry counts. */
    CLIP
  }

  /**
   * An element whose paint is asked for, with the scope and the bounding box that the paint refers
   * to.
   */
  public record Owner(SvgElement element, Style style, ElementScope scope, Supplier<Bounds> box) {}

  /** A {@code use} or a resource whose content is being drawn, and those before it. */
  public record Trail(SvgElement element, @Nullable Trail outer) {}

  public ElementScope deeper(SvgMatrix transform) {
    return new ElementScope(
        toCanvas.times(transform), viewport, canvas, role, owner, trail, depth + 1);
  }

  public ElementScope moved(SvgMatrix transform) {
    return new ElementScope(toCanvas.times(transform), viewport, canvas, role, owner, trail, depth);
  }

  public ElementScope withViewport(Bounds other) {
    return new ElementScope(toCanvas, other, canvas, role, owner, trail, depth);
  }

  public ElementScope withOwner(@Nullable Owner other) {
    return new ElementScope(toCanvas, viewport, canvas, role, other, trail, depth);
  }

  public ElementScope offCanvas() {
    return new ElementScope(toCanvas, viewport, null, role, owner, trail, depth);
  }

  /** For what an element refers to or holds, in a role. */
  public ElementScope through(SvgElement element, Role wanted) {
    Role next = wanted.compareTo(role) > 0 ? wanted : role;
    return new ElementScope(
        toCanvas,
        viewport,
        next == Role.PICTURE ? canvas : null,
        next,
        owner,
        new Trail(element, trail),
        depth + 1);
  }

  /** Whether drawing an element here would lead here again. If so, it gives a warning. */
  public boolean refuses(SvgElement target) {
    for (Trail at = trail; at != null; at = at.outer) {
      if (at.element == target || (at.element.is("use") && target.holds(at.element))) {
        target.remark(
            "the "
                + target
                + " "
                + Names.quote(target.get("id"))
                + " refers to itself, and that reference is ignored");
        return true;
      }
    }
    return false;
  }

  /**
   * What 100% is for an attribute: the viewport's width, its height, or for a radius its diagonal.
   */
  public double whole(String attribute) {
    return whole(attribute, viewport);
  }

  static double whole(String attribute, Bounds box) {
    String name = attribute.toLowerCase(Locale.ROOT);
    return name.contains("x") || name.endsWith("width")
        ? box.width()
        : name.contains("y") || name.endsWith("height") ? box.height() : box.diagonal();
  }
}
