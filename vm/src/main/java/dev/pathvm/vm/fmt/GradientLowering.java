package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Paint.Colour;
import dev.pathvm.vm.scene.Paint.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lowers one gradient to triangles. */
final class GradientLowering {
  /** How far bands and wedges reach, in units of the canvas. */
  private static final int REACH = 16384;

  /** A radial gradient is a polygon of this many sides, which is within 0.5% of its circle. */
  private static final int SECTORS = 32;

  /** A conic gradient has flat wedges, of which this many lead from black to white. */
  private static final int SHADES = 128;

  /** As in the renderer, in lengths of the gradient. */
  private static final float FARTHEST_STOP = 1e6f;

  private static final int FEWEST_WEDGES = 8;

  /** How many times a gradient that repeats is laid out, to each side. */
  private static final int PERIODS = 16;

  private final LoweringState session;
  private final Maths maths;
  private final Graph graph;
  private final NodeMatrix transform;
  private final Background background;

  GradientLowering(LoweringState session, NodeMatrix transform, Background background) {
    this.session = session;
    this.transform = transform;
    this.background = background;
    maths = session.maths;
    graph = session.graph;
  }

  void add(Paint.Gradient gradient) {
    List<Stop> stops = ordered(gradient.ramp().stops());
    if (stops.isEmpty()) {
      return;
    }
    Paint.Spread spread = gradient.ramp().spread();
    if (gradient instanceof Paint.Linear linear) {
      linear(linear, repeated(stops, spread, -PERIODS));
    } else if (gradient instanceof Paint.Radial radial) {
      radial(radial, repeated(stops, spread, 0));
    } else if (gradient instanceof Paint.Conic conic) {
      conic(conic, padded(stops));
    }
    background.everywhere(last(stops).colour());
  }

  private List<Stop> ordered(List<Stop> stops) {
    List<Stop> ordered = new ArrayList<>();
    int offset = maths.number(0);
    for (Stop stop : stops) {
      int own = graph.x(stop.offset());
      // As a bound, an offset that is NaN leaves the one before it.
      boolean plain = !session.ranges.mayBeNan(own) && session.ranges.isAtMost(offset, own);
      offset = plain ? own : maths.max(offset, own);
      if (session.ranges.mayBeInfinite(offset)) {
        offset = maths.min(offset, maths.number(FARTHEST_STOP));
      }
      ordered.add(new Stop(offset, stop.colour()));
    }
    return ordered;
  }

  /** The same colours, with stops from 0 to 1. */
  private List<Stop> padded(List<Stop> stops) {
    List<Stop> padded = new ArrayList<>();
    padded.add(new Stop(maths.number(0), stops.get(0).colour()));
    stops.forEach(stop -> padded.add(new Stop(maths.within(stop.offset(), 0, 1), stop.colour())));
    padded.add(new Stop(maths.number(1), last(stops).colour()));
    return padded;
  }

  private List<Stop> repeated(List<Stop> stops, Paint.Spread spread, int first) {
    if (spread == Paint.Spread.PAD) {
      return stops;
    }
    session.losses.lost("endless gradients", "one that repeats stops after " + PERIODS + " times");
    List<Stop> period = padded(stops);
    List<Stop> all = new ArrayList<>();
    for (int k = first; k < PERIODS; k++) {
      boolean back = spread == Paint.Spread.REFLECT && k % 2 != 0;
      for (int i = 0; i < period.size(); i++) {
        Stop stop = period.get(back ? period.size() - 1 - i : i);
        int offset =
            back
                ? maths.subtract(maths.number(k + 1), stop.offset())
                : maths.add(maths.number(k), stop.offset());
        all.add(new Stop(offset, stop.colour()));
      }
    }
    return all;
  }

  private void linear(Paint.Linear gradient, List<Stop> stops) {
    int from = transform.point(gradient.from());
    int axis = maths.subtract(gradient.to(), gradient.from());
    int along = transform.direction(axis);
    int side = far(transform.direction(maths.perpendicular(axis)));
    int[] middles =
        stops.stream()
            .mapToInt(stop -> maths.add(from, maths.multiply(along, stop.offset())))
            .toArray();
    for (int i = 1; i < stops.size(); i++) {
      if (middles[i - 1] != middles[i]) {
        background.band(
            maths.subtract(middles[i - 1], side),
            maths.add(middles[i - 1], side),
            stops.get(i - 1).colour(),
            maths.subtract(middles[i], side),
            maths.add(middles[i], side),
            stops.get(i).colour());
      }
    }
    Colour first = stops.get(0).colour();
    background.wedge(
        maths.subtract(middles[0], side),
        maths.add(middles[0], side),
        first,
        maths.subtract(middles[0], far(along)),
        first);
  }

  private int far(int direction) {
    return maths.times(maths.divide(direction, maths.length(direction)), REACH);
  }

  private void radial(Paint.Radial gradient, List<Stop> stops) {
    int zero = maths.number(0);
    int focus = transform.point(gradient.focus());
    int first = gradient.focalRadius() == Element.NONE ? zero : graph.x(gradient.focalRadius());
    int growth =
        first == zero
            ? graph.x(gradient.radius())
            : maths.subtract(graph.x(gradient.radius()), first);
    int drift =
        gradient.focus() == gradient.centre()
            ? zero
            : maths.subtract(gradient.centre(), gradient.focus());
    if ((drift != zero || first != zero)
        && !(graph.defaultX(maths.length(drift)) <= graph.defaultX(growth))) {
      session.losses.lost("cones", "a radial gradient whose focus lies outside it is only rough");
    }
    // A ray starts on the focal circle, and reaches the other after one spoke.
    int[] starts = new int[SECTORS + 1];
    int[] spokes = new int[SECTORS + 1];
    for (int k = 0; k <= SECTORS; k++) {
      int unit = maths.polar(maths.number(k % SECTORS * 2 * Math.PI / SECTORS), maths.number(1));
      int spoke = maths.multiply(unit, growth);
      spokes[k] = transform.direction(drift == zero ? spoke : maths.add(spoke, drift));
      starts[k] =
          first == zero
              ? focus
              : maths.add(focus, transform.direction(maths.multiply(unit, first)));
    }
    int[] inner = new int[SECTORS + 1];
    Arrays.fill(inner, focus);
    Colour within = stops.get(0).colour();
    for (Stop stop : stops) {
      int offset = stop.offset();
      int[] outer = new int[SECTORS + 1];
      Arrays.setAll(
          outer,
          k ->
              offset == zero ? starts[k] : maths.add(starts[k], maths.multiply(spokes[k], offset)));
      ring(inner, within, outer, stop.colour());
      inner = outer;
      within = stop.colour();
    }
  }

  private void ring(int[] inner, Colour within, int[] outer, Colour without) {
    for (int k = 0; k < SECTORS && inner[k] != outer[k]; k++) {
      if (inner[k] == inner[k + 1]) {
        background.wedge(outer[k], outer[k + 1], without, inner[k], within);
      } else {
        background.band(inner[k], inner[k + 1], within, outer[k], outer[k + 1], without);
      }
    }
  }

  private void conic(Paint.Conic gradient, List<Stop> stops) {
    int centre = transform.point(gradient.centre());
    int edge = rim(gradient, centre, maths.number(0));
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      int count = from.offset() == to.offset() ? 0 : wedges(from.colour(), to.colour());
      for (int k = 0; k < count; k++) {
        int next = rim(gradient, centre, mix(from.offset(), to.offset(), (k + 1.0) / count));
        double middle = (k + 0.5) / count;
        Colour colour =
            new Colour(
                mix(from.colour().redGreen(), to.colour().redGreen(), middle),
                mix(from.colour().blueAlpha(), to.colour().blueAlpha(), middle));
        background.wedge(edge, next, colour, centre, colour);
        edge = next;
      }
    }
  }

  private int rim(Paint.Conic gradient, int centre, int turns) {
    int angle = maths.add(graph.x(gradient.start()), maths.times(turns, 2 * Math.PI));
    return maths.add(centre, far(transform.direction(maths.polar(angle, maths.number(1)))));
  }

  private int wedges(Colour a, Colour b) {
    double change =
        Math.max(change(a.redGreen(), b.redGreen()), change(a.blueAlpha(), b.blueAlpha()));
    return Math.max(FEWEST_WEDGES, (int) Math.ceil(SHADES * Math.min(1, change)));
  }

  /** The most by which two halves of colours can differ. */
  private double change(int a, int b) {
    int difference = maths.abs(maths.subtract(a, b));
    if (graph.isConstant(difference)) {
      return Math.max(graph.defaultX(difference), graph.defaultY(difference));
    }
    return a == b ? 0 : 1;
  }

  private int mix(int a, int b, double share) {
    return a == b ? a : maths.weigh(a, b, graph.constant((float) (1 - share), (float) share));
  }

  private static Stop last(List<Stop> stops) {
    return stops.get(stops.size() - 1);
  }
}
