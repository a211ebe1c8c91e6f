package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IslandsTest {
  @Test
  void aContourAfterAHoleIsPainted() {
    String island = "hole circle((50, 50), 30); move (40, 40); line (60, 40); line (50, 60)";
    for (String inner : List.of(island, "if on { " + island + " }")) {
      String square = "move (0, 0); line (100, 0); line (100, 100); line (0, 100); ";
      ShapeInstance ring =
          ParametricShape.parse("param on = true\nfill path { " + square + inner + " } with black")
              .newInstance();
      assertThat(IntStream.of(5, 30, 50).map(x -> new Probe().stepAt(ring, new Placement(), x, 45)))
          .containsExactly(0, -1, 0);
    }
  }
}
