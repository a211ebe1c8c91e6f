package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Powers;
import dev.pathvm.vm.scene.Matrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The copies that a repeater makes. If their number moves, there are as many as it ever needs. */
final class Repeater {
  /**
   * One copy.
   *
   * @param shown a truth
   */
  record Copy(Matrix matrix, int opacity, int shown) {}

  /** The value of {@code m} that puts each copy on top of the one before. */
  private static final int ABOVE = 2;

  /** About how many values a copy takes. */
  private static final int COST = 32;

  private Repeater() {}

  /** The copies, from the top down. */
  static List<Copy> copies(Properties properties, JsonValue repeater) {
    LottieReading animation = properties.animation;
    Maths maths = animation.maths;
    double most = Math.max(0, Math.ceil(properties.greatest(repeater.get("c"), 1)));
    animation.spend(most * COST, "a repeater of " + (long) most + " copies");
    int count = properties.number(repeater.get("c"), 1);
    int offset = properties.number(repeater.get("o"), 0);
    JsonValue json = repeater.get("tr");
    LayerTransform step = LayerTransform.read(properties, json);
    int firstOpacity = properties.share(json.get("so"), 100);
    int lastOpacity = properties.share(json.get("eo"), 100);
    int whole = maths.times(maths.floor(maths.times(count, -1)), -1);
    int gaps = maths.max(maths.subtract(whole, maths.number(1)), maths.number(1));
    int scale = power(maths, step.scale(), offset);
    int zero = maths.number(0);
    List<Copy> copies = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      int steps = maths.add(offset, maths.number(i));
      int rotation =
          animation.graph.isNumber(step.rotation(), 0)
              ? zero
              : maths.multiply(step.rotation(), steps);
      int position = maths.add(step.anchor(), maths.multiply(step.position(), steps));
      int opacity =
          firstOpacity == lastOpacity
              ? firstOpacity
              : maths.add(
                  firstOpacity,
                  maths.multiply(
                      maths.subtract(lastOpacity, firstOpacity),
                      maths.divide(maths.number(i), gaps)));
      Matrix matrix =
          new LayerTransform(step.anchor(), scale, zero, zero, rotation, position)
              .matrix(animation);
      copies.add(new Copy(matrix, opacity, maths.less(maths.number(i), count)));
      scale = maths.multiply(scale, step.scale());
    }
    if (repeater.integer("m", 1) == ABOVE) {
      Collections.reverse(copies);
    }
    return copies;
  }

  /** A negative scale mirrors every other copy, so its sign is that of the whole steps. */
  private static int power(Maths maths, int scale, int steps) {
    int one = maths.number(1);
    if (maths.graph.isNumber(steps, 0) || scale == one) {
      return one;
    }
    int odd =
        maths.subtract(maths.floor(steps), maths.times(maths.floor(maths.times(steps, 0.5)), 2));
    int sign =
        maths.subtract(
            one, maths.multiply(maths.times(odd, 2), maths.step(maths.times(scale, -1))));
    return maths.multiply(sign, new Powers(maths).pow(maths.abs(scale), steps));
  }
}
