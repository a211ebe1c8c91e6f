package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files that ask for much work. Unchecked, each would run for hours. */
@Timeout(120)
class HeavyFilesTest {
  private static final int MANY = 100_000;

  /**
   * So many paths of so many lines, each drawn by so many steps, on a background of so many
   * triangles.
   */
  static Program heavy(int paths, int lines, int steps, int triangles, boolean stroke) {
    List<Program.Argument> values =
        Stream.of(0, 0, 90, 5, 5, 90, 1, 1, 2, 2)
            .map(Integer::floatValue)
            .collect(
                Collectors.collectingAndThen(
                    Collectors.toList(),
                    v ->
                        IntStream.range(0, 5)
                            .mapToObj(
                                i ->
                                    new Program.Argument(
                                        i == 1 ? "p" : "", v.get(2 * i), v.get(2 * i + 1)))
                            .toList()));
    Drawing drawing =
        new Drawing(
            List.of(
                new Drawing.Triangle(
                    new Corner(4, 3, 3), new Corner(1, 0, 3), new Corner(2, 3, 3))),
            List.of(),
            List.of(),
            List.of(),
            List.of(new Drawing.Line(0, 1), new Drawing.Line(2, 0)),
            List.of(new Drawing.Stroker(4, 3, 3, 3)),
            IntStream.range(0, lines).mapToObj(i -> new Step(Step.Kind.LINE, i % 2)).toList(),
            Collections.nCopies(paths, new Range(0, lines)),
            Collections.nCopies(triangles, 0),
            List.of(new Range(0, triangles)),
            IntStream.range(0, steps).mapToObj(i -> new RenderStep(stroke, i % paths, 0)).toList());
    return new Program(Layout.TWO, values, List.of(), List.of(), drawing);
  }

  static List<Program> files() {
    return List.of(
        heavy(MANY, MANY, MANY, 1, false),
        heavy(1, MANY, MANY, 1, true),
        heavy(1, 2, MANY, MANY, false));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void theyLoadAndEachUseIsRefusedByName(Program program) {
    ShapeInstance instance =
        ParametricShape.of(
                Fmt.read(Fmt.write(program)), Limits.DEFAULT.with(Limit.FRAME_WORK, 20_000_000))
            .newInstance();
    assertThat(instance.warnings()).isEmpty();
    assertThatThrownBy(() -> new Renderer().draw(instance, new Raster(100, 100)))
        .hasMessageContaining("frame-work");
    assertThatThrownBy(() -> new Mesher().append(instance, new Mesh()))
        .hasMessageContaining("frame-work");
    assertThatThrownBy(() -> new Probe().bounds(instance, new Placement(), new float[4]))
        .hasMessageContaining("frame-work");
  }

  @Test
  void overlappingRangesAreNotSpeltOutWithoutBound() {
    assertThatThrownBy(() -> files().get(0).inLayout(Layout.ONE, Limits.DEFAULT))
        .hasMessageContaining("path-steps");
  }

  @Test
  void stepsBeyondTheCacheAreStillDrawn() {
    Probe probe = new Probe();
    ShapeInstance instance = ParametricShape.of(heavy(2, 2, 70_000, 1, false)).newInstance();
    assertThat(probe.stepAt(instance, new Placement(), 20, 20)).isEqualTo(69_999);
    assertThat(probe.stepAt(instance, new Placement(), 60, 60)).isEqualTo(-1);
  }
}
