package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.AspectRatio;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;

/**
 * The window that an {@code svg}, a {@code symbol} or a {@code marker} opens.
 *
 * @param window where it lies in the coordinates around it
 * @param viewBox what of the content it shows
 * @param fit from the content's coordinates to those around it
 */
public record SvgViewport(Bounds window, Bounds viewBox, SvgMatrix fit) {
  public static SvgViewport of(SvgElement element, Bounds window) {
    Bounds viewBox = element.get("viewBox", Bounds::parse);
    return viewBox == null
        ? new SvgViewport(
            window,
            Bounds.of(0, 0, window.width(), window.height()),
            SvgMatrix.translation(window.left(), window.top()))
        : new SvgViewport(window, viewBox, aspectRatio(element).fit(viewBox, window));
  }

  public static AspectRatio aspectRatio(SvgElement element) {
    return element.get("preserveAspectRatio", AspectRatio::parse, AspectRatio.DEFAULT);
  }

  /**
   * Resolves an element's children in it, and cuts them off unless the style lets them overflow.
   */
  public Piece show(DocumentContext context, SvgElement element, Style style, ElementScope scope) {
    if (!window.hasArea() || !viewBox.hasArea()) {
      return Piece.NOTHING;
    }
    Piece content =
        context
            .blocks()
            .moved(
                context.resolver().children(element, style, scope.moved(fit).withViewport(viewBox)),
                fit);
    return style.is(Property.OVERFLOW, "visible") || style.is(Property.OVERFLOW, "auto")
        ? content
        : context.blocks().clipped(content, window, scope);
  }
}
