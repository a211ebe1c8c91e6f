package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Artwork.Corner;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.ProgramBuilder.Colour;
import java.awt.Color;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.RadialGradientPaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Turns SVG's colours into constants or parameters, and its gradients into triangles. */
final class SvgPaints {
  /** A radial gradient is a polygon of this many sides, within 0.2% of its circle. */
  private static final int SECTORS = 48;

  private static final int MOST_REPEATS = 64;

  private record Stop(double at, Colour colour) {}

  private final Artwork art;
  private final Choice choice;
  private final int standIn;
  private final int currentColour;
  private final Map<Integer, Colour> parameters = new HashMap<>();
  private int numbered;

  /**
   * @param standIn the colour that means SVG's current colour
   * @param currentColour that parameter's default
   */
  SvgPaints(Artwork art, Choice choice, int standIn, int currentColour) {
    this.art = art;
    this.choice = choice;
    this.standIn = standIn;
    this.currentColour = currentColour;
  }

  Colour colour(Color colour, float opacity) {
    int opaque = colour.getRGB() | 0xff000000;
    float alpha = opacity * colour.getAlpha() / 255;
    if (opaque != standIn && !choice.allColours()) {
      return art.colour(
          colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f, alpha);
    }
    Colour named =
        parameters.computeIfAbsent(
            opaque,
            c ->
                c == standIn
                    ? art.builder.colour("currentColor", currentColour)
                    : art.builder.colour("colour" + numbered++, c));
    return alpha == 1
        ? named
        : new Colour(named.redGreen(), named.blueAlpha().times(art.builder.constant(1, alpha)));
  }

  /** A background that covers the bounds. */
  Artwork.Paint of(Layers.Style style, Box bounds) {
    if (!(style.paint() instanceof MultipleGradientPaint gradient)) {
      if (!(style.paint() instanceof Color)) {
        choice.warn("a paint that is neither a colour nor a gradient is drawn as grey");
      }
      return new Artwork.Paint(
          colour(style.paint() instanceof Color plain ? plain : Color.GRAY, style.opacity()));
    }
    List<Colour> colours =
        Stream.of(gradient.getColors()).map(colour -> colour(colour, style.opacity())).toList();
    Colour last = colours.get(colours.size() - 1);
    AffineTransform toCanvas = new AffineTransform(style.transform());
    toCanvas.concatenate(gradient.getTransform());
    if (gradient instanceof LinearGradientPaint linear) {
      Point2D a = linear.getStartPoint();
      Point2D b = linear.getEndPoint();
      toCanvas.concatenate(
          new AffineTransform(
              b.getX() - a.getX(),
              b.getY() - a.getY(),
              a.getY() - b.getY(),
              b.getX() - a.getX(),
              a.getX(),
              a.getY()));
    } else if (gradient instanceof RadialGradientPaint radial) {
      toCanvas.translate(radial.getCenterPoint().getX(), radial.getCenterPoint().getY());
      toCanvas.scale(radial.getRadius(), radial.getRadius());
    }
    Box box = new Box();
    try {
      for (int corner = 0; corner < 4; corner++) {
        Point2D p =
            toCanvas.inverseTransform(
                new Point2D.Double(
                    corner < 2 ? bounds.left : bounds.right,
                    corner % 2 == 0 ? bounds.top : bounds.bottom),
                null);
        box.add(p.getX(), p.getY());
      }
    } catch (NoninvertibleTransformException e) {
      return new Artwork.Paint(last);
    }
    box.grow(0.01 * (box.width() + box.height()));
    return new Artwork.Paint(
        gradient instanceof RadialGradientPaint radial
            ? rings(radial, colours, box, toCanvas)
            : bands(gradient, colours, box, toCanvas),
        last);
  }

  private List<Corner> bands(
      MultipleGradientPaint gradient, List<Colour> colours, Box box, AffineTransform toCanvas) {
    return strips(
        stops(gradient, colours, box.left, box.right),
        1,
        toCanvas,
        (t, side) -> new Point2D.Double(t, side == 0 ? box.top : box.bottom));
  }

  /** The circle at t has radius t, and a centre that moves from the focus to the origin. */
  private List<Corner> rings(
      RadialGradientPaint radial, List<Colour> colours, Box box, AffineTransform toCanvas) {
    double fx =
        (radial.getFocusPoint().getX() - radial.getCenterPoint().getX()) / radial.getRadius();
    double fy =
        (radial.getFocusPoint().getY() - radial.getCenterPoint().getY()) / radial.getRadius();
    double away = Angles.length(fx, fy);
    if (away > 1.001) {
      choice.warn("the focus of a radial gradient is moved inside its circle");
    }
    double pull = away > 0.99 ? 0.99 / away : 1;
    double far =
        1.01
            * (Angles.length(Math.max(-box.left, box.right), Math.max(-box.top, box.bottom)) + 1)
            / (1 - away * pull);
    boolean pads = radial.getCycleMethod() == MultipleGradientPaint.CycleMethod.NO_CYCLE;
    return strips(
        stops(radial, colours, 0, pads ? 1 : far),
        SECTORS,
        toCanvas,
        (t, side) -> {
          double angle = side % SECTORS * Angles.TURN / SECTORS;
          return new Point2D.Double(
              fx * pull * (1 - t) + t * Angles.cos(angle),
              fy * pull * (1 - t) + t * Angles.sin(angle));
        });
  }

  private static List<Corner> strips(
      List<Stop> stops,
      int across,
      AffineTransform toCanvas,
      BiFunction<Double, Integer, Point2D> place) {
    BiFunction<Stop, Integer, Corner> corner =
        (stop, side) -> {
          Point2D p = toCanvas.transform(place.apply(stop.at(), side), null);
          return new Corner(new Spot(p.getX(), p.getY()), stop.colour());
        };
    List<Corner> corners = new ArrayList<>();
    for (int i = 1; i < stops.size(); i++) {
      Stop a = stops.get(i - 1);
      Stop b = stops.get(i);
      for (int side = 0; side < across && b.at() - a.at() > 1e-6; side++) {
        corners.addAll(
            List.of(corner.apply(a, side), corner.apply(b, side), corner.apply(b, side + 1)));
        corners.addAll(
            List.of(corner.apply(a, side), corner.apply(b, side + 1), corner.apply(a, side + 1)));
      }
    }
    return corners;
  }

  /** The stops, padded or repeated to reach from one value of t to another. */
  private List<Stop> stops(
      MultipleGradientPaint gradient, List<Colour> colours, double from, double to) {
    float[] fractions = gradient.getFractions();
    choice.limits().check(Limit.PATH_STEPS, 1000L * fractions.length, "a gradient");
    boolean pads = gradient.getCycleMethod() == MultipleGradientPaint.CycleMethod.NO_CYCLE;
    double first = pads ? 0 : Math.floor(from);
    double periods = pads ? 1 : Math.ceil(to) - first;
    if (!(periods <= MOST_REPEATS)) {
      choice.warn(
          "a gradient repeats more than " + MOST_REPEATS + " times; beyond that it has one colour");
    }
    List<Stop> stops = new ArrayList<>(List.of(new Stop(Math.min(from, first), colours.get(0))));
    for (int k = 0; k < Math.min(periods, MOST_REPEATS); k++) {
      boolean mirrored =
          gradient.getCycleMethod() == MultipleGradientPaint.CycleMethod.REFLECT
              && (first + k) % 2 != 0;
      for (int i = -1; i <= fractions.length; i++) {
        int index =
            Math.max(0, Math.min(fractions.length - 1, mirrored ? fractions.length - 1 - i : i));
        double share =
            i < 0
                ? 0
                : i == fractions.length ? 1 : mirrored ? 1 - fractions[index] : fractions[index];
        stops.add(new Stop(first + k + share, colours.get(index)));
      }
    }
    return stops;
  }
}
