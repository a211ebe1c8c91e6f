package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.xml.SvgElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The characters that a {@code text} shows, after white space is collapsed, each with the position
 * that it is given.
 */
final class Letters {
  /** One code point. Its x and y are NaN unless they are given. */
  static final class Letter {
    final int codePoint;
    final Span span;
    double x = Double.NaN;
    double y = Double.NaN;
    double dx;
    double dy;
    double degrees;

    Letter(int codePoint, Span span) {
      this.codePoint = codePoint;
      this.span = span;
    }

    boolean isMark() {
      int type = Character.getType(codePoint);
      return type == Character.NON_SPACING_MARK
          || type == Character.COMBINING_SPACING_MARK
          || type == Character.ENCLOSING_MARK;
    }

    /** Whether it fills a square, as the letters of East Asian scripts and emoji do. */
    boolean isWide() {
      int c = codePoint;
      return (c >= 0x2e80 && c <= 0xd7ff)
          || (c >= 0xf900 && c <= 0xfaff)
          || (c >= 0xff01 && c <= 0xff60)
          || c >= 0x1f000;
    }

    /** Whether it stands upright in a vertical line. */
    boolean isUpright() {
      return span.orientation().equals("mixed") ? isWide() : span.orientation().equals("upright");
    }

    boolean isMoved() {
      return dx != 0 || dy != 0 || degrees != 0;
    }
  }

  final List<Letter> list = new ArrayList<>();

  /** Each before those inside it. */
  final List<Span> spans = new ArrayList<>();

  private final DocumentContext context;
  private final Faces faces;
  private final ElementScope scope;

  /** Whether a space that may collapse would be dropped here. */
  private boolean afterSpace = true;

  Letters(DocumentContext context, Faces faces, SvgElement text, Style style, ElementScope scope) {
    this.context = context;
    this.faces = faces;
    this.scope = scope;
    collect(text, style, null);
    if (afterSpace && !list.isEmpty() && collapses(list.get(list.size() - 1).span)) {
      list.remove(list.size() - 1);
    }
    for (Span span : spans) {
      span.end = Math.min(span.end, list.size());
      span.start = Math.min(span.start, span.end);
      position(span);
    }
  }

  private void collect(SvgElement element, Style style, @Nullable Span parent) {
    Span span = new Span(element, style, parent, faces.of(style));
    spans.add(span);
    style.warnOfUnsupported(true);
    span.start = list.size();
    if (element.is("tref")) {
      SvgElement target = context.document().follow(element, element.get("href"));
      if (target != null) {
        appendAll(target, span);
      }
    }
    for (SvgElement child : element.content) {
      context.work().spend(128);
      if (child.is(SvgElement.CHARACTERS)) {
        append(child.characters(), span);
      } else if (child.is("tspan")
          || child.is("a")
          || child.is("tref")
          || (child.is("textPath") && span.path == null)) {
        Style own = context.cascade().inherit(child, style);
        if (!own.is(Property.DISPLAY, "none") && child.meetsConditions()) {
          collect(child, own, span);
        }
      }
    }
    span.end = list.size();
  }

  private void appendAll(SvgElement element, Span span) {
    context.work().spend(32);
    append(element.characters(), span);
    (element.content.isEmpty() ? element.children : element.content)
        .forEach(child -> appendAll(child, span));
  }

  private void append(String characters, Span span) {
    context.work().spend(characters.length());
    boolean collapses = collapses(span);
    String casing = span.style.get(Property.TEXT_TRANSFORM);
    String text =
        casing.equals("uppercase")
            ? characters.toUpperCase(Locale.ROOT)
            : casing.equals("lowercase") ? characters.toLowerCase(Locale.ROOT) : characters;
    text.codePoints()
        .forEach(
            c -> {
              if (c > ' ' || !collapses || !afterSpace) {
                context.work().spend(256);
                boolean capital =
                    casing.equals("capitalize")
                        && (list.isEmpty() || list.get(list.size() - 1).codePoint == ' ');
                list.add(new Letter(capital ? Character.toTitleCase(c) : Math.max(' ', c), span));
                afterSpace = c <= ' ';
              }
            });
  }

  private static boolean collapses(Span span) {
    return List.of("normal", "nowrap", "pre-line").contains(span.style.get(Property.WHITE_SPACE));
  }

  private void position(Span span) {
    if (span.element.is("textPath")) {
      return;
    }
    List<Letter> own = list.subList(span.start, span.end);
    spread(span, "x", own, (letter, value) -> letter.x = value);
    spread(span, "y", own, (letter, value) -> letter.y = value);
    spread(span, "dx", own, (letter, value) -> letter.dx = value);
    spread(span, "dy", own, (letter, value) -> letter.dy = value);
    context.work().spend(8L * span.element.get("rotate").length());
    List<Double> angles = span.element.get("rotate", Scanner::numbers, List.of());
    for (int i = 0; i < own.size() && !angles.isEmpty(); i++) {
      own.get(i).degrees = angles.get(Math.min(i, angles.size() - 1));
    }
  }

  private void spread(
      Span span, String attribute, List<Letter> own, ObjDoubleConsumer<Letter> setter) {
    context.work().spend(8L * span.element.get(attribute).length());
    List<Length> lengths = span.element.get(attribute, Length::parseList, List.of());
    for (int i = 0; i < Math.min(own.size(), lengths.size()); i++) {
      setter.accept(own.get(i), lengths.get(i).resolve(span.style.units(), scope.whole(attribute)));
    }
  }
}
