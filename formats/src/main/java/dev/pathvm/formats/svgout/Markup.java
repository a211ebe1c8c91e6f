package dev.pathvm.formats.svgout;

import dev.pathvm.formats.vector.Colour;
import dev.pathvm.formats.vector.Subpath;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An XML document in the making, an element to a line. Every attribute's value is escaped. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Limits limits;
  private boolean inTag;

  Markup(Limits limits) {
    this.limits = limits;
  }

  /** Starts an element, to which attributes can be added until its first child. */
  Markup start(String name) {
    if (inTag) {
      out.append(">\n");
    }
    out.append('<').append(name);
    open.push(name);
    inTag = true;
    return this;
  }

  void end() {
    String name = open.pop();
    out.append(inTag ? "/>\n" : "</" + name + ">\n");
    inTag = false;
    limits.check(Limit.FILE_BYTES, out.length(), "the SVG");
  }

  /** Writes the children, and ends the element. */
  void around(Runnable content) {
    content.run();
    end();
  }

  Markup set(String name, String value) {
    out.append(' ').append(name).append("=\"");
    value.codePoints().forEach(this::escape);
    out.append('"');
    return this;
  }

  Markup set(String name, double... values) {
    return set(name, numbers(values));
  }

  /** Sets the attribute unless it has the value that it would have anyway. */
  Markup setUnless(double usual, String name, double value) {
    return value == usual ? this : set(name, value);
  }

  Markup place(Box box) {
    return set("x", box.left)
        .set("y", box.top)
        .set("width", box.width())
        .set("height", box.height());
  }

  Markup transform(String name, Affine m) {
    return m.isSame(new Affine())
        ? this
        : set(name, "matrix(" + numbers(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy) + ")");
  }

  Markup colour(String name, String opacityName, Colour colour) {
    return set(name, ColourText.of(colour.opaque().argb()))
        .setUnless(1, opacityName, Math.rint(colour.alpha() * 1e4) / 1e4);
  }

  Markup path(List<Subpath> contours) {
    StringBuilder data = new StringBuilder();
    for (Subpath contour : contours) {
      data.append('M').append(numbers(contour.x(), contour.y()));
      for (Subpath.Piece p : contour.needed()) {
        data.append(
            switch (p.kind()) {
              case LINE -> "L" + numbers(p.x(), p.y());
              case CUBIC -> "C" + numbers(p.x1(), p.y1(), p.x2(), p.y2(), p.x(), p.y());
              case ARC ->
                  "A"
                      + numbers(
                          Math.abs(p.radius()),
                          Math.abs(p.radius()),
                          0,
                          0,
                          p.radius() > 0 ? 1 : 0,
                          p.x(),
                          p.y());
            });
      }
      data.append(contour.closed() ? "Z" : "");
    }
    return start("path").set("d", data.toString());
  }

  /** An id that nothing else has: the one wanted, or else that with a number. */
  String id(String wanted) {
    String id = wanted;
    while (uses.putIfAbsent(id, 1) != null) {
      id = wanted + "-" + uses.merge(wanted, 1, Integer::sum);
    }
    return id;
  }

  static String url(String id) {
    return "url(#" + id + ")";
  }

  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      float held =
          Double.isNaN(value) || Math.abs(value) < 1e-30
              ? 0
              : (float) Math.max(-1e30, Math.min(1e30, value));
      text.append(text.isEmpty() ? "" : " ").append(FloatText.of(held));
    }
    return text.toString();
  }

  private void escape(int c) {
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\n' || c == '\t' || c == '\r') {
      out.append("&#").append(c).append(';');
    } else {
      boolean allowed = (c >= 0x20 && c < 0xd800) || (c >= 0xe000 && c <= 0xfffd) || c > 0xffff;
      out.appendCodePoint(allowed ? c : 0xfffd);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
