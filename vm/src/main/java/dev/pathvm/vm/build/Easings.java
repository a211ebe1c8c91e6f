package dev.pathvm.vm.build;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.List;

/** The easings that have names: CSS's, and Robert Penner's back, bounce and elastic. */
public final class Easings {
  /** What {@link #named} knows. */
  public static final List<String> NAMES =
      List.of(
          "linear",
          "hold",
          "ease",
          "ease_in",
          "ease_out",
          "ease_in_out",
          "back_in",
          "back_out",
          "back_in_out",
          "bounce_in",
          "bounce_out",
          "bounce_in_out",
          "elastic_in",
          "elastic_out",
          "elastic_in_out");

  /** Makes back overshoot by a tenth. */
  private static final double PULL = 1.70158;

  private Easings() {}

  /** The easing of one of the {@link #NAMES}. Those by formula are within 1e-5 of it. */
  public static Easing named(Maths maths, String name) {
    return switch (name) {
      case "linear" -> Easing.LINEAR;
      case "hold" -> Easing.HOLD;
      case "ease" -> BezierEasing.of(maths, 0.25, 0.1, 0.25, 1);
      case "ease_in" -> BezierEasing.of(maths, 0.42, 0, 1, 1);
      case "ease_out" -> BezierEasing.of(maths, 0, 0, 0.58, 1);
      case "ease_in_out" -> BezierEasing.of(maths, 0.42, 0, 0.58, 1);
      case "back_in" -> back(maths, PULL);
      case "back_out" -> BezierEasing.of(maths, 1 / 3.0, 1 + PULL / 3, 2 / 3.0, 1);
      case "back_in_out" -> new InOut(back(maths, PULL * 1.525));
      case "bounce_in" -> new Reversed(new Bounce());
      case "bounce_out" -> new Bounce();
      case "bounce_in_out" -> new InOut(new Reversed(new Bounce()));
      case "elastic_in" -> new Reversed(new Elastic(0.3));
      case "elastic_out" -> new Elastic(0.3);
      case "elastic_in_out" -> new InOut(new Reversed(new Elastic(0.45)));
      default -> throw new PathVmException(Names.unknown("easing", name, NAMES));
    };
  }

  /** CSS's {@code steps}, which jumps at the end of each of a number of equal waits. */
  public static Easing steps(int count) {
    return new Steps(count);
  }

  /** (pull + 1)·t³ − pull·t² is itself a Bézier curve. */
  private static Easing back(Maths maths, double pull) {
    return BezierEasing.of(maths, 1 / 3.0, 0, 2 / 3.0, -pull / 3);
  }

  private record Steps(int count) implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      int whole = maths.max(maths.floor(count), maths.number(1));
      return maths.divide(maths.floor(maths.multiply(share, whole)), whole);
    }
  }

  private record Reversed(Easing easing) implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      int one = maths.number(1);
      return maths.subtract(one, easing.apply(maths, maths.subtract(one, share)));
    }
  }

  /** An easing for the first half, and its mirror image for the second. */
  private record InOut(Easing easing) implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      int one = maths.number(1);
      int nearest = maths.min(share, maths.subtract(one, share));
      int half = maths.times(easing.apply(maths, maths.times(nearest, 2)), 0.5);
      return maths.weigh(half, maths.subtract(one, half), maths.less(share, maths.number(0.5)));
    }
  }

  /** The lowest of four parabolas, two in each lane. */
  private record Bounce() implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      Graph graph = maths.graph;
      int time = maths.times(share, 2.75);
      int early = maths.subtract(time, graph.constant(0, 1.5f));
      int late = maths.subtract(time, graph.constant(2.25f, 2.625f));
      int lower =
          maths.min(
              maths.add(maths.multiply(early, early), graph.constant(0, 0.75f)),
              maths.add(maths.multiply(late, late), graph.constant(0.9375f, 0.984375f)));
      return graph.x(maths.min(lower, graph.swap(lower)));
    }
  }

  /** 1 − 2^(−10t)·cos(2πt/period), less a slope of under 0.001 that takes out its last jump. */
  private record Elastic(double period) implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      int one = maths.number(1);
      int left = maths.subtract(swing(maths, share), maths.multiply(share, swing(maths, one)));
      return maths.subtract(one, left);
    }

    /** The decay is the 16th power of a Taylor series, which is short for so small an exponent. */
    private int swing(Maths maths, int share) {
      int exponent = maths.times(share, -10 * Math.log(2) / 16);
      int decay = maths.number(1);
      for (int term = 5; term > 0; term--) {
        decay =
            maths.add(maths.times(maths.multiply(decay, exponent), 1.0 / term), maths.number(1));
      }
      for (int power = 1; power < 16; power *= 2) {
        decay = maths.multiply(decay, decay);
      }
      return maths.graph.x(maths.polar(maths.times(share, 2 * Math.PI / period), decay));
    }
  }
}
