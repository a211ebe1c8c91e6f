package dev.pathvm.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.compiler.optimise.Interval;
import dev.pathvm.compiler.optimise.LaneOp;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntervalTest {
  private static final List<LaneOp> OPS =
      List.of(
          LaneOp.ADD, LaneOp.SUBTRACT, LaneOp.MULTIPLY, LaneOp.DIVIDE, LaneOp.RAISE, LaneOp.LOWER);

  private record Sample(float value, Interval known) {}

  @Property(seed = "1", tries = 300)
  void everyResultIsWithinWhatIsClaimed(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 1000; i++) {
      expression(random, 3);
    }
  }

  private static Sample expression(Random random, int depth) {
    if (depth == 0) {
      // Neighbouring floats around a few powers of two cancel, and their products underflow.
      float power = new float[] {0, 0x1p-60f, 0x1p-20f, 1, 0x1p13f}[random.nextInt(5)];
      float near = power * (1 + (random.nextInt(5) - 2) * 0x1p-24f);
      float value = random.nextBoolean() ? near : -near;
      boolean parameter = Interval.isOrdinary(value) && random.nextBoolean();
      return new Sample(value, parameter ? Interval.ORDINARY : Interval.of(value));
    }
    Sample a = expression(random, random.nextInt(depth));
    Sample b = expression(random, random.nextInt(depth));
    LaneOp op = OPS.get(random.nextInt(OPS.size()));
    float value = op.apply(a.value(), b.value());
    Interval known = Interval.of(op, a.known(), b.known());
    boolean within =
        Float.isNaN(value)
            ? known.nan()
            : known.low() <= value
                && value <= known.high()
                && (value == 0 || Math.abs(value) >= known.least())
                && (Float.compare(value, -0f) != 0 || known.negativeZero());
    assertThat(within).as("%s of %s and %s is within %s", op, a, b, known).isTrue();
    return new Sample(value, known);
  }
}
