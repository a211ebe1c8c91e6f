package dev.pathvm.language.print;

import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Pen;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes paints and pens. */
final class PaintText {
  private final ValueText values;
  private final Definitions definitions;
  private final PathText paths;
  private final Function<Node, String> statements;
  private final Limits limits;

  PaintText(
      ValueText values,
      Definitions definitions,
      PathText paths,
      Function<Node, String> statements,
      Limits limits) {
    this.values = values;
    this.definitions = definitions;
    this.paths = paths;
    this.statements = statements;
    this.limits = limits;
  }

  /** A colour, or the name of any other paint. */
  String of(Paint paint) {
    if (paint instanceof Paint.Colour colour) {
      return values.colour(colour);
    }
    return definitions.once(
        paint,
        () ->
            paint instanceof Paint.Pattern pattern
                ? definitions.define(
                    "pattern ",
                    "paint",
                    values.region(pattern.tile())
                        + Definitions.braces(statements.apply(pattern.content())))
                : definitions.let("paint", expression(paint)));
  }

  private String expression(Paint paint) {
    if (paint instanceof Paint.Gradient gradient) {
      Paint.Spread spread = gradient.ramp().spread();
      return spread == Paint.Spread.PAD
          ? gradient(gradient)
          : LiteralText.call(Words.of(spread), gradient(gradient));
    } else if (paint instanceof Paint.Transformed moved) {
      return LiteralText.call("transformed", of(moved.paint()), paths.matrix(moved.matrix()));
    } else if (paint instanceof Paint.Image image) {
      return image(image);
    }
    return ((Paint.Triangles) paint)
        .triangles().stream()
            .map(t -> "\n  " + corner(t.a()) + corner(t.b()) + corner(t.c()).stripTrailing())
            .collect(Collectors.joining("", "triangles(", "\n)"));
  }

  private String corner(Drawing.Corner corner) {
    return values.colour(corner.redGreen(), corner.blueAlpha())
        + " at "
        + values.point(corner.point())
        + ", ";
  }

  private String gradient(Paint.Gradient gradient) {
    String stops =
        LiteralText.list(
            gradient.ramp().stops().stream()
                .map(stop -> values.colour(stop.colour()) + " at " + values.x(stop.offset()))
                .toList());
    if (gradient instanceof Paint.Linear linear) {
      return LiteralText.call(
          "linear", values.point(linear.from()), values.point(linear.to()), stops);
    } else if (gradient instanceof Paint.Conic conic) {
      return LiteralText.call(
          "conic", values.point(conic.centre()), values.x(conic.start()), stops);
    }
    Paint.Radial radial = (Paint.Radial) gradient;
    String plain =
        LiteralText.call("radial", values.point(radial.centre()), values.x(radial.radius()), stops);
    if (radial.focalRadius() != Element.NONE) {
      return LiteralText.call(
          "focus", plain, values.point(radial.focus()), values.x(radial.focalRadius()));
    }
    return radial.focus() == radial.centre()
        ? plain
        : LiteralText.call("focus", plain, values.point(radial.focus()));
  }

  private String image(Paint.Image image) {
    String pixels =
        image.parameter().isEmpty()
            ? definitions.once(
                image.bitmap(),
                () -> definitions.let("image", Embedded.image(image.bitmap(), limits)))
            : LiteralText.name(image.parameter());
    String framed =
        LiteralText.call(
            Words.of(image.fit()),
            pixels,
            values.point(image.frame().corner()),
            values.point(image.frame().extent()));
    Paint.Spread spread = image.spread();
    String extended = spread == null ? framed : LiteralText.call(Words.of(spread), framed);
    return image.smooth() ? extended : LiteralText.call("pixelated", extended);
  }

  String pen(Pen pen) {
    List<String> lengths =
        pen.dashes().stream().flatMap(pair -> Stream.of(values.x(pair), values.y(pair))).toList();
    return values.clause("width", pen.width())
        + (pen.cap() == Pen.Cap.ROUND ? "" : " ends " + Words.of(pen.cap()))
        + (pen.join() == Pen.Join.ROUND ? "" : " joins " + Words.of(pen.join()))
        + values.clause("limit", pen.mitreLimit())
        + (lengths.isEmpty()
            ? ""
            : " dash "
                + (lengths.size() == 2 ? String.join(" gap ", lengths) : LiteralText.list(lengths)))
        + values.clause("offset", pen.dashOffset())
        + (pen.dashCap() == Pen.Cap.FLAT ? "" : " dashes " + Words.of(pen.dashCap()));
  }
}
