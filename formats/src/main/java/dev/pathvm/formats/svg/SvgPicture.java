package dev.pathvm.formats.svg;

import dev.pathvm.formats.svg.css.Cascade;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.xml.SvgDocument;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.formats.svg.xml.XmlReader;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import java.util.stream.Stream;

/** A styled document, with the size that it asks for in pixels. */
record SvgPicture(SvgDocument document, Cascade cascade, double width, double height) {
  /** What a browser gives an image that has no size. */
  private static final Bounds USUAL = Bounds.of(0, 0, 300, 150);

  private static final Length.Units UNITS = new Length.Units(16, 16, 100, 100);

  static SvgPicture read(byte[] bytes, SharedResources session, Warnings warnings) {
    SvgDocument document = XmlReader.read(bytes, session.limits(), session.work(), warnings);
    SvgElement root = document.root();
    Bounds box = root.get("viewBox", Bounds::parse);
    boolean boxed = box != null && box.hasArea();
    Bounds usual = box != null && boxed ? box : USUAL;
    double width = side(root, "width", boxed);
    double height = side(root, "height", boxed);
    if (Double.isNaN(width)) {
      width = boxed && height >= 0 ? height * usual.width() / usual.height() : usual.width();
    }
    if (Double.isNaN(height)) {
      height = boxed ? width / usual.width() * usual.height() : usual.height();
    }
    if (!((float) width > 0 && (float) height > 0 && Float.isFinite((float) (width + height)))) {
      throw new PathVmException(
          "its size, "
              + FloatText.of((float) width)
              + " by "
              + FloatText.of((float) height)
              + ", is not positive");
    }
    return new SvgPicture(
        document, new Cascade(document, width, height, session.work()), width, height);
  }

  /**
   * NaN for a side that is missing, or is a share of no window and so follows from the view box.
   */
  private static double side(SvgElement root, String name, boolean boxed) {
    Length length = root.get(name).equals("auto") ? null : root.get(name, PropertyParsers::size);
    return length == null || (boxed && length.needsViewport())
        ? Double.NaN
        : length.resolve(UNITS, 100);
  }

  Bounds bounds() {
    return Bounds.of(0, 0, width, height);
  }

  /** Whether its size is given in units of paper. */
  boolean isPhysical() {
    return Stream.of("width", "height")
        .map(document.root()::get)
        .anyMatch(side -> side.matches("(?i).*[0-9](mm|cm|in|pt|pc|q)"));
  }
}
