package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Effect;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The colour matrices of Filter Effects 1, each as twenty numbers by rows. */
final class ColourMatrices {
  private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  private static final double[] GREY = {
    0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072
  };
  private static final double[] SEPIA = {
    0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131
  };

  /** What the sine of a hue's rotation adds. */
  private static final double[] QUARTER_TURN = {
    -0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072
  };

  private ColourMatrices() {}

  static Effect effect(ModelBuilder builder, double[] entries) {
    return new Effect.ColourMatrix(Arrays.stream(entries).mapToObj(builder::number).toList());
  }

  static double[] saturation(double amount) {
    return mixing(i -> GREY[i] + amount * (IDENTITY[i] - GREY[i]));
  }

  static double[] sepia(double amount) {
    return mixing(i -> IDENTITY[i] + amount * (SEPIA[i] - IDENTITY[i]));
  }

  static double[] hueRotation(double degrees) {
    SvgMatrix turn = SvgMatrix.rotation(degrees);
    return mixing(i -> GREY[i] + turn.a() * (IDENTITY[i] - GREY[i]) + turn.b() * QUARTER_TURN[i]);
  }

  static double[] luminanceToAlpha() {
    double[] entries = new double[20];
    System.arraycopy(new double[] {0.2125, 0.7154, 0.0721}, 0, entries, 15, 3);
    return entries;
  }

  /** The same straight line for red, green and blue, and a factor for alpha. */
  static double[] line(double slope, double intercept, double alpha) {
    double[] entries = mixing(i -> slope * IDENTITY[i]);
    entries[4] = entries[9] = entries[14] = intercept;
    entries[18] = alpha;
    return entries;
  }

  /** Widens a matrix of three rows and columns, keeping alpha. */
  private static double[] mixing(IntToDoubleFunction entry) {
    double[] entries = new double[20];
    for (int i = 0; i < IDENTITY.length; i++) {
      entries[5 * (i / 3) + i % 3] = entry.applyAsDouble(i);
    }
    entries[18] = 1;
    return entries;
  }
}
