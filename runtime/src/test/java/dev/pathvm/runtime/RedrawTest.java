package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RedrawTest {
  private static final ParametricShape DOTS =
      ParametricShape.parse(
          """
      param a = 10 in 0..99; param b = 80 in 0..99; param unseen = 0 in 0..1
      fill rectangle((0, 0), (300, 300)) with linear((0, 0), (300, 300), #000, #00f)
      fill rectangle((a, 10), (4, 4)) with #f00
      fill rectangle((b, 280), (4, 4)) with #0f0
      """);

  private final ShapeInstance instance = DOTS.newInstance();
  private final Renderer renderer = new Renderer();
  private final Raster raster = new Raster(300, 300);

  private List<String> redraw() {
    Damage damage = renderer.redraw(instance, raster);
    return IntStream.range(0, damage.count())
        .mapToObj(
            i -> damage.x(i) + "," + damage.y(i) + " " + damage.width(i) + "x" + damage.height(i))
        .toList();
  }

  @Test
  void onlyWhereThingsWereAndAreIsRepainted() {
    assertThat(redraw()).containsExactly("0,0 300x300");
    instance.set(DOTS.parameter("unseen"), 1);
    assertThat(redraw()).isEmpty();
    instance.set(DOTS.parameter("a"), 12);
    instance.set(DOTS.parameter("b"), 79);
    assertThat(redraw()).containsExactlyInAnyOrder("10,10 6x4", "79,280 5x4");
  }

  @Test
  void anythingElseThatDrawsThereMakesTheNextRedrawWhole() {
    redraw();
    new Renderer().redraw(DOTS.newInstance(), raster);
    assertThat(redraw()).containsExactly("0,0 300x300");
    renderer.draw(instance, raster);
    assertThat(redraw()).containsExactly("0,0 300x300");
    raster.clear();
    assertThat(redraw()).containsExactly("0,0 300x300");
  }

  @Test
  void helpersAreDaemonsThatEndByThemselvesAndComeBack() throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Renderer shared = new Renderer(3);
    for (int round = 0; round < 2; round++) {
      raster.clear();
      shared.draw(instance, raster);
      List<Thread> helpers =
          Thread.getAllStackTraces().keySet().stream()
              .filter(t -> !before.contains(t) && t.getName().equals("pathvm-renderer"))
              .toList();
      for (Thread helper : helpers) {
        assertThat(helper.isDaemon()).isTrue();
        helper.join(60_000);
        assertThat(helper.isAlive()).isFalse();
      }
      assertThat(raster.pixels()[11 * 300 + 11]).isEqualTo(0xffff0000);
    }
  }
}
