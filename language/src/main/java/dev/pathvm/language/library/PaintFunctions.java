package dev.pathvm.language.library;

import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Brush;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Face;
import dev.pathvm.language.value.Val.Image;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Stop;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The built-in functions of colours, gradients, images and fonts. */
final class PaintFunctions {
  private PaintFunctions() {}

  static void register(Map<String, Function<Arguments, Val>> table) {
    table.put(
        "rgba",
        a ->
            new Colour(
                a.graph.pair(a.number(0), a.number(1)), a.graph.pair(a.number(2), a.number(3))));
    table.put("linear", a -> new Brush(new Paint.Linear(a.point(0), a.point(1), ramp(a))));
    table.put(
        "radial",
        a ->
            new Brush(
                new Paint.Radial(
                    a.point(0), a.maths.abs(a.number(1)), a.point(0), Element.NONE, ramp(a))));
    table.put("conic", a -> new Brush(new Paint.Conic(a.point(0), a.number(1), ramp(a))));
    table.put("triangles", a -> triangles(a.rest(0)));
    table.put("focus", PaintFunctions::focus);
    for (Paint.Spread spread : Paint.Spread.values()) {
      table.put(Words.of(spread), a -> spread(a, spread));
    }
    table.put(
        "image",
        a ->
            new Image(
                a.count() == 0
                    ? Bitmap.EMPTY
                    : a.library.assets.bitmap(a.at(0), a.text(0, "a file's name")),
                ""));
    for (Paint.Image.Fit fit : Paint.Image.Fit.values()) {
      table.put(Words.of(fit), a -> framed(a.get(0, Image.class), a.rectangle(1), fit));
    }
    table.put("pixelated", PaintFunctions::pixelated);
    table.put("font", PaintFunctions::font);
  }

  /** A colour without a place lies where it would if all were evenly spread. */
  private static Paint.Ramp ramp(Arguments call) {
    boolean listed = call.get(2) instanceof Items;
    Arguments a = call.rest(2);
    if (!listed && a.count() < 2) {
      throw call.name.error("a gradient needs at least two colours");
    }
    List<Colour> colours = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      Stop stop =
          a.get(i) instanceof Stop given
              ? given
              : new Stop(a.get(i), new Num(a.maths.number(i / Math.max(1.0, a.count() - 1))));
      colours.add(stop.value().as(Colour.class, a.at(i)));
      int place = stop.place().as(Num.class, a.at(i)).node();
      if (!listed && a.graph.isConstant(place) && a.graph.defaultX(place) > 2) {
        throw a.at(i).error("a place along a gradient runs from 0 to 1", "divide it by 100");
      }
      places.add(listed || i > 0 ? place : a.maths.max(place, a.maths.number(0)));
    }
    return new Paint.Ramp(stops(a.graph, colours, places), Paint.Spread.PAD);
  }

  /** A stop without a hue becomes one for each neighbour that has a hue to give it. */
  private static List<Paint.Stop> stops(Graph graph, List<Colour> colours, List<Integer> places) {
    List<Paint.Stop> stops = new ArrayList<>();
    for (int i = 0; i < colours.size(); i++) {
      int before = stops.size();
      for (int side = i - 1; side <= i + 1 && colours.get(i).hueless(); side += 2) {
        if (side >= 0 && side < colours.size() && !colours.get(side).hueless()) {
          Colour hue = colours.get(side);
          stops.add(
              new Paint.Stop(
                  places.get(i),
                  new Paint.Colour(hue.redGreen(), graph.pair(hue.blueAlpha(), graph.number(0)))));
        }
      }
      if (stops.size() == before) {
        stops.add(new Paint.Stop(places.get(i), colours.get(i).paint()));
      }
    }
    return stops;
  }

  private static Val triangles(Arguments a) {
    List<Drawing.Corner> corners = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      if (a.get(i) instanceof Stop stop
          && stop.value() instanceof Colour colour
          && stop.place() instanceof Point point) {
        corners.add(new Drawing.Corner(point.node(), colour.redGreen(), colour.blueAlpha()));
      }
    }
    if (corners.size() != a.count() || a.count() % 3 != 0) {
      throw a.name.error(
          "each triangle needs three colours, each at a point",
          "write it as in: triangles(#f00 at a, #0f0 at b, #00f at c)");
    }
    List<Drawing.Triangle> triangles = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += 3) {
      triangles.add(new Drawing.Triangle(corners.get(i), corners.get(i + 1), corners.get(i + 2)));
    }
    return new Brush(new Paint.Triangles(triangles));
  }

  private static Val focus(Arguments a) {
    if (!(a.get(0, Brush.class).paint() instanceof Paint.Radial radial)) {
      throw a.at(0).error("only a radial gradient has a focus");
    }
    return new Brush(
        new Paint.Radial(
            radial.centre(),
            radial.radius(),
            a.point(1),
            a.count() > 2 ? a.number(2) : Element.NONE,
            radial.ramp()));
  }

  private static Val spread(Arguments a, Paint.Spread spread) {
    Paint paint = a.get(0, Brush.class).paint();
    if (paint instanceof Paint.Image i) {
      return new Brush(
          new Paint.Image(i.bitmap(), i.parameter(), i.frame(), i.fit(), spread, i.smooth()));
    }
    if (!(paint instanceof Paint.Gradient gradient)) {
      throw a.at(0)
          .error(
              a.name.describe() + " takes a gradient or an image", "apply it before 'transformed'");
    }
    Paint.Ramp ramp = new Paint.Ramp(gradient.ramp().stops(), spread);
    if (gradient instanceof Paint.Linear linear) {
      return new Brush(new Paint.Linear(linear.from(), linear.to(), ramp));
    } else if (gradient instanceof Paint.Conic conic) {
      return new Brush(new Paint.Conic(conic.centre(), conic.start(), ramp));
    }
    Paint.Radial r = (Paint.Radial) gradient;
    return new Brush(new Paint.Radial(r.centre(), r.radius(), r.focus(), r.focalRadius(), ramp));
  }

  private static Val framed(Image image, Rectangle frame, Paint.Image.Fit fit) {
    return new Brush(new Paint.Image(image.bitmap(), image.parameter(), frame, fit, null, true));
  }

  private static Val pixelated(Arguments a) {
    if (!(a.get(0, Brush.class).paint() instanceof Paint.Image i)) {
      throw a.at(0)
          .error(
              "only an image has pixels",
              "write it as in: pixelated(contain(art, corner, extent))");
    }
    return new Brush(
        new Paint.Image(i.bitmap(), i.parameter(), i.frame(), i.fit(), i.spread(), false));
  }

  private static Val font(Arguments a) {
    List<Font> fonts = new ArrayList<>();
    for (int i = 0; i < a.count(); i++) {
      Face face =
          a.get(i) instanceof Face given
              ? given
              : a.library.assets.font(a.at(i), a.text(i, "a file's name"));
      if (a.count() == 1) {
        return face;
      }
      if (face.stored() != null) {
        throw a.at(i).error("a font that is given as data has its own fallbacks");
      }
      fonts.addAll(face.fonts());
    }
    return new Face(Typeface.of(fonts).linked(), null);
  }
}
