package dev.pathvm.formats.pdf;

import dev.pathvm.formats.pdf.PdfFile.Resource;
import dev.pathvm.formats.vector.Subpath;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.internal.FloatText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A content stream in the making, with the resources that it names. */
final class Content {
  private final PdfFile file;
  private final StringBuilder out = new StringBuilder();
  private final Map<String, Map<String, Resource>> resources = new TreeMap<>();

  Content(PdfFile file) {
    this.file = file;
  }

  /** Writes an operator after its operands. */
  Content op(String operator, double... operands) {
    for (double operand : operands) {
      out.append(number(operand)).append(' ');
    }
    out.append(operator).append('\n');
    return this;
  }

  /** PDF has no exponents. */
  static String number(double value) {
    float held = Math.abs(value) > 1e-12 ? (float) Math.max(-1e15, Math.min(1e15, value)) : 0;
    String text = FloatText.of(held);
    return text.contains("e") || text.contains("E") ? new BigDecimal(text).toPlainString() : text;
  }

  /** Writes an operator whose first operand is a resource of a category. */
  Content use(String category, Resource resource, String operator) {
    resources.computeIfAbsent(category, unused -> new TreeMap<>()).put(resource.name(), resource);
    return op(resource + " " + operator);
  }

  /** Sets entries of the graphics state. */
  Content state(Map<String, ?> entries) {
    return use("ExtGState", file.dictionary(entries), "gs");
  }

  Content transform(Affine m) {
    return op("cm", m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
  }

  Content rectangle(Box box) {
    return op("re", box.left, box.top, box.width(), box.height());
  }

  Content path(List<Subpath> contours) {
    for (Subpath contour : contours) {
      op("m", contour.x(), contour.y());
      for (Subpath.Piece p : contour.needed()) {
        if (p.kind() == Subpath.Kind.LINE) {
          op("l", p.x(), p.y());
        } else {
          op("c", p.x1(), p.y1(), p.x2(), p.y2(), p.x(), p.y());
        }
      }
      if (contour.closed()) {
        op("h");
      }
    }
    return this;
  }

  /** Runs something between saving and restoring the graphics state. */
  void saved(Runnable inside) {
    op("q");
    inside.run();
    op("Q");
  }

  /** Adds all of another stream. */
  void append(Content other) {
    out.append(other.out);
    other.resources.forEach(
        (category, named) ->
            resources.computeIfAbsent(category, unused -> new TreeMap<>()).putAll(named));
  }

  CharSequence operators() {
    return out;
  }

  Resource resources() {
    return file.dictionary(resources);
  }

  /** Stores it as a transparency group, which starts transparent and is composited as one. */
  Resource group(Box bounds) {
    Resource group = file.dictionary(Map.of("S", "Transparency", "I", true, "CS", "DeviceRGB"));
    return file.stream(
        Map.of(
            "Subtype",
            "Form",
            "BBox",
            PdfFile.corners(bounds),
            "Group",
            group,
            "Resources",
            resources()),
        out);
  }
}
