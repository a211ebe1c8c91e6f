package dev.pathvm.language;

import dev.pathvm.language.Val.Colour;
import dev.pathvm.language.Val.Gradient;
import dev.pathvm.language.Val.Stop;
import dev.pathvm.vm.ProgramBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lowers colours and gradients to triangles, of which the first to cover a point paints it. */
final class Paints {
  /** How far the bands of a linear gradient reach to each side, in units of the canvas. */
  private static final int BAND_REACH = 16384;

  /** A radial gradient is a polygon of this many sides, which is within 0.5% of its circle. */
  private static final int SECTORS = 32;

  /** The same triangle as {@link ProgramBuilder#solid} makes. */
  static final float SOLID_REACH = 0x1p26f;

  /** A corner, already transformed. */
  record Corner(int point, Colour colour) {}

  private final Maths maths;
  private final Graph graph;
  private final Transform transform;
  private final List<Corner> corners = new ArrayList<>();

  private Paints(Transform transform) {
    this.transform = transform;
    maths = transform.maths();
    graph = maths.graph;
  }

  /** Three corners for each triangle. */
  static List<Corner> of(Val paint, Token at, Transform transform) {
    Paints paints = new Paints(transform);
    if (!(paint instanceof Gradient gradient)) {
      paints.everywhere(paint.as(Colour.class, at));
    } else if (gradient.form() == Gradient.Form.TRIANGLES) {
      gradient
          .stops()
          .forEach(
              stop ->
                  paints.corners.add(
                      new Corner(
                          transform.point(((Val.Point) stop.place()).node()), stop.colour())));
    } else {
      if (gradient.form() == Gradient.Form.LINEAR) {
        paints.linear(gradient);
      } else {
        paints.radial(gradient);
      }
      paints.everywhere(gradient.stops().get(gradient.stops().size() - 1).colour());
    }
    return paints.corners;
  }

  private void everywhere(Colour colour) {
    float r = SOLID_REACH;
    triangle(
        graph.constant(-r, -r),
        graph.constant(3 * r, -r),
        colour,
        graph.constant(-r, 3 * r),
        colour);
  }

  private void linear(Gradient gradient) {
    int from = transform.point(gradient.from());
    int axis = maths.subtract(gradient.to(), gradient.from());
    int along = transform.direction(axis);
    int side = far(transform.direction(maths.perpendicular(axis)));
    List<Stop> stops = gradient.stops();
    int[] middles =
        stops.stream()
            .mapToInt(stop -> maths.add(from, maths.multiply(along, place(stop))))
            .toArray();
    for (int i = 1; i < stops.size(); i++) {
      band(
          maths.subtract(middles[i - 1], side),
          maths.add(middles[i - 1], side),
          stops.get(i - 1).colour(),
          maths.subtract(middles[i], side),
          maths.add(middles[i], side),
          stops.get(i).colour());
    }
    Colour first = stops.get(0).colour();
    triangle(
        maths.subtract(middles[0], side),
        maths.add(middles[0], side),
        first,
        maths.subtract(middles[0], far(along)),
        first);
  }

  private int far(int direction) {
    return maths.times(maths.divide(direction, maths.length(direction)), BAND_REACH);
  }

  private void radial(Gradient gradient) {
    int centre = transform.point(gradient.from());
    int[] spokes = new int[SECTORS + 1];
    Arrays.setAll(
        spokes,
        k ->
            transform.direction(
                maths.multiply(
                    maths.polar(maths.number(k % SECTORS * 2 * Math.PI / SECTORS), maths.number(1)),
                    gradient.to())));
    Stop inner = new Stop(gradient.stops().get(0).colour(), new Val.Num(maths.number(0)));
    for (Stop outer : gradient.stops()) {
      for (int k = 0; k < SECTORS && place(inner) != place(outer); k++) {
        int a = maths.add(centre, maths.multiply(spokes[k], place(outer)));
        int b = maths.add(centre, maths.multiply(spokes[k + 1], place(outer)));
        if (graph.isNumber(place(inner), 0)) {
          triangle(a, b, outer.colour(), centre, inner.colour());
        } else {
          band(
              maths.add(centre, maths.multiply(spokes[k], place(inner))),
              maths.add(centre, maths.multiply(spokes[k + 1], place(inner))),
              inner.colour(),
              a,
              b,
              outer.colour());
        }
      }
      inner = outer;
    }
  }

  private static int place(Stop stop) {
    return ((Val.Num) stop.place()).node();
  }

  /** From the edge a–b in one colour to the edge c–d in another. */
  private void band(int a, int b, Colour near, int c, int d, Colour far) {
    triangle(a, b, near, c, far);
    triangle(c, d, far, b, near);
  }

  private void triangle(int a, int b, Colour base, int c, Colour tip) {
    corners.addAll(List.of(new Corner(a, base), new Corner(b, base), new Corner(c, tip)));
  }
}
