package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.xml.SvgElement;

/** Resolves elements for the stages that have content of their own, such as masks and markers. */
public interface Resolver {
  /** An element with its transform and effects, as a child of one with this style. */
  Piece element(SvgElement element, Style parent, ElementScope scope);

  /** The children of an element that has this style. */
  Piece children(SvgElement element, Style style, ElementScope scope);

  /** The image that an element links to, in a viewport. */
  Piece image(SvgElement element, Style style, ElementScope scope, Bounds viewport);
}
