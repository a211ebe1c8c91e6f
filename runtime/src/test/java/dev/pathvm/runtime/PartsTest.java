package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartsTest {
  private static final ParametricShape BUTTON =
      ParametricShape.parse(
          """
      param shown = true
      fill rectangle((0, 0), (100, 100)) with white
      part button {
        touch rectangle((10, 10), (60, 40))
        shadow (0, 30) blur 0 with black { part face { fill rectangle((20, 20), (40, 20)) with #00f } }
      }
      if shown { clip rectangle((0, 0), (45, 100)) { part badge { fill rectangle((40, 10), (30, 20)) with #f00 } } }
      """);

  private final ShapeInstance instance = BUTTON.newInstance();
  private final Probe probe = new Probe();
  private final Placement doubled = new Placement().scale(2, 2);

  private String at(float x, float y) {
    return String.valueOf(probe.partAt(instance, doubled, 2 * x, 2 * y));
  }

  private float[] bounds(String part) {
    float[] box = new float[4];
    probe.bounds(instance, BUTTON.part(part), new Placement(), box);
    return box;
  }

  @Test
  void theInnermostPartOfTheTopmostThingIsHit() {
    assertThat(List.of(at(5, 5), at(12, 12), at(25, 25), at(42, 25), at(50, 25), at(30, 60)))
        .containsExactly("null", "button", "face", "badge", "face", "null");
    assertThat(probe.hits(instance, BUTTON.part("button"), doubled, 84, 50)).isTrue();
    assertThat(probe.hits(instance, BUTTON.part("face"), doubled, 24, 24)).isFalse();
    assertThat(probe.stepAt(instance, doubled, 24, 24)).isZero();
    instance.setSwitch(BUTTON.parameter("shown"), false);
    assertThat(at(42, 25)).isEqualTo("face");
  }

  @Test
  void boundsFollowTouchAreasClipsAndSwitches() {
    assertThat(bounds("face")).containsExactly(20, 20, 60, 40);
    assertThat(bounds("button")).containsExactly(10, 10, 70, 70);
    assertThat(bounds("badge")).containsExactly(40, 10, 45, 30);
    instance.setSwitch(BUTTON.parameter("shown"), false);
    assertThat(bounds("badge")).containsOnly(0);
    assertThatThrownBy(() -> BUTTON.part("buton")).hasMessageContaining("did you mean 'button'");
  }

  @Test
  void eachContourOfAStrokeIsARenderingStep() {
    ShapeInstance lines =
        ParametricShape.parse(
                """
        stroke open path { move (0, 10); line (9, 10); move (0, 20); line (9, 20) } width 4 with black
        fill circle((5, 30), 3) with black
        """)
            .newInstance();
    assertThat(IntStream.of(10, 20, 30).map(y -> probe.stepAt(lines, new Placement(), 5, y)))
        .containsExactly(0, 1, 2);
  }
}
