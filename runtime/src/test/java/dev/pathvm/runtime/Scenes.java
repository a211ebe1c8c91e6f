package dev.pathvm.runtime;

import dev.pathvm.vm.internal.ColourText;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random pictures and placements for property tests. */
final class Scenes {
  private Scenes() {}

  /** One fill or stroke for each step, of translucent paint, moved by the parameters a and b. */
  static ParametricShape of(Random random, int steps) {
    Supplier<String> point =
        () ->
            "("
                + random.nextInt(100)
                + ", "
                + random.nextInt(100)
                + ")"
                + List.of("", "", "", "", " + a", " - b").get(random.nextInt(6));
    Supplier<String> colour = () -> ColourText.of(0x80000000 | random.nextInt(1 << 24));
    StringBuilder text =
        new StringBuilder(
            "param a = (0, 0); param b = (0, 0); param w = 1 in 0..2; param unused = 0 in 0..1\n");
    for (int step = 0; step < steps; step++) {
      StringBuilder path =
          new StringBuilder((random.nextBoolean() ? "open " : "") + "path { move " + point.get());
      for (int i = random.nextInt(5); i >= 0; i--) {
        path.append(
            switch (random.nextInt(5)) {
              case 0 -> "; quad " + point.get() + ", " + point.get();
              case 1 -> "; cubic " + point.get() + ", " + point.get() + ", " + point.get();
              case 2 ->
                  "; spiral "
                      + point.get()
                      + " radius "
                      + random.nextInt(30)
                      + ".."
                      + random.nextInt(30)
                      + " angle 0.."
                      + (random.nextInt(16) - 8);
              default -> "; line " + point.get();
            });
      }
      String corners =
          Stream.generate(() -> colour.get() + " at " + point.get())
              .limit(12)
              .collect(Collectors.joining(", "));
      text.append(
              switch (random.nextInt(6)) {
                case 0 -> "fill " + path + " } with " + colour.get();
                case 1 -> "fill " + path + " } with triangles(" + corners + ")";
                case 2 ->
                    "fill "
                        + path
                        + " } with radial("
                        + point.get()
                        + ", 50, "
                        + colour.get()
                        + ", "
                        + colour.get()
                        + ")";
                case 3 -> "stroke " + path + " } width 6 * w dash 9 gap 5 with " + colour.get();
                default ->
                    "stroke "
                        + path
                        + " } width "
                        + (3 + random.nextInt(30))
                        + " with "
                        + colour.get();
              })
          .append('\n');
    }
    return ParametricShape.parse(text.toString());
  }

  static Placement placement(Random random) {
    double scale = List.of(1.0, 0.7, 2.5, 40.0).get(random.nextInt(4));
    return new Placement()
        .translate(50, 50)
        .rotate(random.nextDouble() * 7)
        .scale(scale, random.nextBoolean() ? scale : -0.8 * scale)
        .translate(-50, -50)
        .clip(0, 0, 100, 100);
  }

  /** Whether the pixels around one differ so little that no edge is near. */
  static boolean isSmooth(int[] pixels, int x, int y) {
    return IntStream.range(0, 9)
        .allMatch(
            i ->
                distance(pixels[y * 100 + x], pixels[(y + i / 3 - 1) * 100 + x + i % 3 - 1]) <= 4
                    && pixels[(y + i / 3 - 1) * 100 + x + i % 3 - 1] >>> 24
                        == pixels[y * 100 + x] >>> 24);
  }

  static int distance(int a, int b) {
    return IntStream.of(0, 8, 16, 24)
        .map(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)))
        .max()
        .orElseThrow();
  }
}
