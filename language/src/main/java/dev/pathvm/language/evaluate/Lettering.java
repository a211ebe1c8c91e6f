package dev.pathvm.language.evaluate;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Face;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries out {@code text}. */
final class Lettering {
  /** What tells one typeface from another. */
  private record Key(List<Font> fonts, boolean bold) {}

  private final Driver driver;
  private final Evaluator values;
  private final Graph graph;
  private final Map<Key, Typeface> typefaces = new HashMap<>();

  Lettering(Driver driver) {
    this.driver = driver;
    values = driver.values;
    graph = driver.maths.graph;
  }

  Figure outlines(Expr.Lettering text, Context context) {
    Clauses clauses = text.clauses();
    Val given = values.evaluate(text.value(), context);
    Str value =
        given instanceof Num number
            ? new Str(new TextValue.Formatted(number.node(), -1), 1)
            : given.as(Str.class, text.value().at());
    int width = values.optional(clauses, "wrap", context);
    int height = Element.NONE;
    if (clauses.has("fit")) {
      Val box = values.evaluate(clauses.get("fit"), context);
      int across =
          box instanceof Point point
              ? graph.x(point.node())
              : box.as(Num.class, clauses.get("fit").at()).node();
      width = width == Element.NONE || width == across ? across : driver.maths.min(width, across);
      height = box instanceof Point point ? graph.y(point.node()) : height;
    }
    return new Figure(
        new Text(
            value.value(),
            typeface(text, context),
            values.point(clauses.get("at"), context),
            values.number(clauses.get("size"), context),
            Words.read(clauses, "align", Text.Align.values(), Text.Align.LEFT),
            values.optional(clauses, "spacing", context),
            values.optional(clauses, "leading", context),
            bound(width),
            bound(height),
            clauses.has("wrap"),
            clauses.has("fit")),
        1);
  }

  /** An endless side is no bound. */
  private int bound(int side) {
    return side != Element.NONE && graph.isNumber(side, Float.POSITIVE_INFINITY)
        ? Element.NONE
        : side;
  }

  private Typeface typeface(Expr.Lettering text, Context context) {
    Clauses clauses = text.clauses();
    Face face =
        clauses.has("font")
            ? values.evaluate(clauses.get("font"), Face.class, context)
            : new Face(List.of(), null);
    if (clauses.has("bold") && clauses.has("font")) {
      driver.loader.warn(
          clauses.get("bold").at(),
          "'bold' picks among the default fonts only; name the bold file in font(...)");
    }
    Typeface stored = face.stored();
    return stored != null
        ? stored
        : typefaces.computeIfAbsent(
            new Key(face.fonts(), clauses.has("bold")),
            key -> Loader.blaming(text.at(), () -> Typeface.withDefaults(key.fonts(), key.bold())));
  }
}
