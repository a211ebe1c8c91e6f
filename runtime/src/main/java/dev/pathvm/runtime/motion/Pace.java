package dev.pathvm.runtime.motion;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.BezierEasing;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Easings;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The course of a blend in time, whatever its duration. Immutable. */
public sealed interface Pace {
  /** The share of the first distance that is left, after a share of the duration. */
  double left(double share);

  /** The distance that a first speed of one unit for each duration has added by then. */
  double carried(double share);

  /** The share of the duration after which nothing moves. */
  double end();

  /** Named easings are worked out once. */
  static Pace of(Timing timing) {
    List<Float> numbers = timing.verified().arguments();
    return switch (timing.easing()) {
      case Timing.SPRING -> new Spring(1 - numbers.get(0));
      case Timing.BEZIER ->
          new Eased(
              maths ->
                  BezierEasing.of(
                      maths, numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3)));
      default -> Eased.named(timing.easing());
    };
  }

  /** One of the machine's own easings, sampled, so that it has a single definition. */
  final class Eased implements Pace {
    private static final int STEPS = 512;
    private static final Map<String, Eased> NAMED = new HashMap<>();

    private final float[] done = new float[STEPS + 1];
    private final boolean holds;

    private Eased(Function<Maths, Easing> easing) {
      Maths maths = new ModelBuilder(Limits.DEFAULT).maths;
      Easing made = easing.apply(maths);
      holds = made.equals(Easing.HOLD);
      for (int i = 0; i <= STEPS; i++) {
        done[i] = maths.graph.defaultX(made.apply(maths, maths.number((double) i / STEPS)));
      }
    }

    private static synchronized Eased named(String name) {
      return NAMED.computeIfAbsent(name, unused -> new Eased(maths -> Easings.named(maths, name)));
    }

    @Override
    public double left(double share) {
      double place = Math.max(0, Math.min(1, share)) * STEPS;
      int step = Math.min((int) place, STEPS - 1);
      return holds ? 1 : 1 - (done[step] + (done[step + 1] - done[step]) * (place - step));
    }

    @Override
    public double carried(double share) {
      return 0;
    }

    @Override
    public double end() {
      return 1;
    }
  }

  /**
   * The exact solution of x″ + 2ζωx′ + ω²x = 0 with ω = 2π, so the steps of time do not matter.
   *
   * @param damping ζ, above 0 and at most 1
   */
  record Spring(double damping) implements Pace {
    private static final double TURN = 2 * Math.PI;

    /** After e⁻¹², less than 1/10,000 of the way is left, even at critical damping. */
    private static final double DECAYS = 12;

    @Override
    public double left(double share) {
      return decay(share) * Angles.cos(frequency() * share) + damping * TURN * carried(share);
    }

    @Override
    public double carried(double share) {
      double frequency = frequency();
      return decay(share) * (frequency == 0 ? share : Angles.sin(frequency * share) / frequency);
    }

    @Override
    public double end() {
      return DECAYS / (damping * TURN);
    }

    private double frequency() {
      return TURN * Math.sqrt(1 - damping * damping);
    }

    /** (1 + x/n)ⁿ by a short series and squaring: the same bits everywhere, and no garbage. */
    private double decay(double share) {
      double x = -damping * TURN * share / 1024;
      double power = 1 + x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4)));
      for (int i = 0; i < 10; i++) {
        power *= power;
      }
      return power;
    }
  }
}
