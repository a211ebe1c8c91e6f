package dev.pathvm.vm.build;

import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The times and easings of some keyframes, as seen at one time. Any number of values can follow it.
 *
 * <p>The constants of the live segment are picked first, so that one easing is solved however many
 * keyframes there are. A value then costs one instruction for each keyframe at which it changes. It
 * is exact at each keyframe and between equal ones, and stays put before the first and after the
 * last. Values must be finite: one that is not spoils the others.
 */
public final class Timeline {
  private final Maths maths;
  private final Graph graph;
  private final List<Easing> easings;

  /** For each keyframe, the truth that it has been reached. */
  private final int[] reached;

  /** For each segment, the weights of what came before it and of its end. */
  private final int[] weights;

  private final int progress;

  /**
   * Finds where a time lies.
   *
   * @param times a number for each keyframe; one below the one before counts as equal to that, and
   *     of equal ones the last wins
   * @param easings one for each segment between two keyframes
   */
  public Timeline(Maths maths, int time, int[] times, List<Easing> easings) {
    if (times.length != easings.size() + 1) {
      throw new IllegalArgumentException(
          times.length + " times for " + easings.size() + " easings");
    }
    this.maths = maths;
    this.graph = maths.graph;
    this.easings = List.copyOf(easings);
    int now = maths.within(time, -Float.MAX_VALUE, Float.MAX_VALUE);
    int[] ordered = times.clone();
    reached = new int[times.length];
    for (int key = 0; key < times.length; key++) {
      ordered[key] = key == 0 ? times[0] : maths.max(times[key], ordered[key - 1]);
      reached[key] = atLeast(now, ordered[key]);
    }
    progress = ease(share(now, ordered));
    int live = graph.pair(maths.subtract(maths.number(1), progress), progress);
    weights = new int[easings.size()];
    for (int i = 0; i < weights.length; i++) {
      int begun = i == 0 ? live : either(reached[i], live, maths.always);
      weights[i] =
          isHeld(i) ? maths.not(reached[i + 1]) : either(reached[i + 1], maths.never, begun);
    }
  }

  /** A time that starts again at {@code from} whenever it reaches {@code to}. */
  public static int loop(Maths maths, int time, int from, int to) {
    int length = maths.max(maths.subtract(to, from), maths.number(0));
    return maths.add(from, remainder(maths, maths.subtract(time, from), length));
  }

  /** A time that runs from {@code from} to {@code to} and back, over and over. */
  public static int pingPong(Maths maths, int time, int from, int to) {
    int period = maths.times(maths.max(maths.subtract(to, from), maths.number(0)), 2);
    int phase = remainder(maths, maths.subtract(time, from), period);
    return maths.add(from, maths.min(phase, maths.subtract(period, phase)));
  }

  private static int remainder(Maths maths, int value, int period) {
    int turns = maths.divide(value, maths.max(period, maths.number(Float.MIN_NORMAL)));
    int whole = maths.floor(maths.within(turns, -Float.MAX_VALUE, Float.MAX_VALUE));
    return maths.clamp(
        maths.subtract(value, maths.multiply(whole, period)), maths.number(0), period);
  }

  /** The present value of a number or point, given its value at each keyframe. */
  public int mix(int... values) {
    int value = values[0];
    for (int key = 1; key < reached.length; key++) {
      if (values[key] != values[key - 1]) {
        value = maths.weigh(value, values[key], weights[key - 1]);
      }
    }
    return value;
  }

  /** The present colour, mixed in sRGB with straight alpha. */
  public Paint.Colour mix(List<Paint.Colour> colours) {
    return new Paint.Colour(
        mix(colours.stream().mapToInt(Paint.Colour::redGreen).toArray()),
        mix(colours.stream().mapToInt(Paint.Colour::blueAlpha).toArray()));
  }

  /** The value for the last keyframe that has been reached, or else for the first. */
  public int pick(int... values) {
    int value = values[0];
    for (int key = 1; key < values.length; key++) {
      if (values[key] != values[key - 1]) {
        value = either(reached[key], values[key], value);
      }
    }
    return value;
  }

  /** The eased share of the live segment. It means nothing while a value is held. */
  public int progress() {
    return progress;
  }

  private int either(int truth, int yes, int no) {
    return graph.isConstant(truth) ? maths.choose(truth, yes, no) : maths.weigh(yes, no, truth);
  }

  private int atLeast(int now, int time) {
    return graph.isConstant(time)
        ? maths.inside(
            now,
            graph.number(Math.nextDown(graph.defaultX(time))),
            graph.number(Float.POSITIVE_INFINITY))
        : maths.not(maths.less(now, time));
  }

  private boolean isHeld(int segment) {
    return easings.get(segment).equals(Easing.HOLD);
  }

  /** Picks among the segments that have a value; the others take a neighbour's, at no cost. */
  private int pickSome(IntUnaryOperator valueOfSegment, int otherwise) {
    int value = Element.NONE;
    int last = Element.NONE;
    for (int i = 0; i < easings.size(); i++) {
      int next = isHeld(i) ? Element.NONE : valueOfSegment.applyAsInt(i);
      if (next != Element.NONE && next != last) {
        value = last == Element.NONE ? next : either(reached[i], next, value);
        last = next;
      }
    }
    return last == Element.NONE ? otherwise : value;
  }

  private int share(int now, int[] times) {
    int least = maths.number(Float.MIN_NORMAL);
    int span =
        pickSome(
            i -> graph.pair(times[i], maths.max(maths.subtract(times[i + 1], times[i]), least)),
            maths.number(1));
    return graph.x(maths.within(maths.divide(maths.subtract(now, span), graph.swap(span)), 0, 1));
  }

  /** All the Bézier curves are solved as one, and each other easing once. */
  private int ease(int share) {
    int rounds = 0;
    for (Easing easing : easings) {
      rounds = easing instanceof BezierEasing curve ? Math.max(rounds, curve.rounds()) : rounds;
    }
    int xs =
        pickSome(
            i -> easings.get(i) instanceof BezierEasing b ? b.xs() : Element.NONE, Element.NONE);
    int ys =
        pickSome(
            i -> easings.get(i) instanceof BezierEasing b ? b.ys() : Element.NONE, Element.NONE);
    int curved = xs == Element.NONE ? share : new BezierEasing(xs, ys, rounds).apply(maths, share);
    return graph.x(
        pickSome(
            i ->
                easings.get(i) instanceof BezierEasing
                    ? curved
                    : easings.get(i).apply(maths, share),
            share));
  }
}
