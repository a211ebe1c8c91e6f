package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures and solving, against what geometry says. */
class SolvingTest {
  @TempDir Path folder;
  private Path arm;

  @BeforeEach
  void write() throws IOException {
    arm =
        Files.writeString(
            folder.resolve("arm.shape"),
            """
        size 100, 100
        param turn = 0.1 in 0..3
        param reach = 10 in 5..50
        part plate { fill rectangle((1, 2), (reach, 4)) with black }
        output tip = polar(turn, reach)
        """);
  }

  private static double number(Object value) {
    return Double.parseDouble(String.valueOf(value));
  }

  @Test
  void measuresHaveTheirOwnNames() {
    assertThat(Run.of("eval", arm, "--measure", "plate.area,length").ok())
        .endsWith("plate.area = 40\nlength = 28\n");
    assertThat(
            Run.of(
                    "batch",
                    arm,
                    "--sweep",
                    "reach=5,6",
                    "--measure",
                    "plate.area",
                    "--measure",
                    "plate.bounds")
                .ok()
                .lines())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .endsWith(
                        "plate.area,plate.bounds.left,plate.bounds.top,plate.bounds.right,plate.bounds.bottom"),
            line -> assertThat(line).endsWith(",20,1,2,6,6"),
            line -> assertThat(line).endsWith(",24,1,2,7,6"));
    assertThat(Run.of("eval", arm, "--measure", "plait.area").failed(1)).contains("'plate'");
    assertThat(Run.of("eval", arm, "--measure", "plate.mass").failed(2)).contains("PART.area");
  }

  @Test
  void solveFindsAPointOrAMeasure() {
    Map<String, Object> found =
        JsonTree.read(
            Run.of("solve", arm, "--target", "tip=0,30", "--vary", "turn,reach", "--json").ok());
    assertThat(found).containsOnlyKeys("turn", "reach");
    assertThat(number(found.get("reach"))).isCloseTo(30, within(0.01));
    assertThat(number(found.get("turn"))).isCloseTo(Math.PI / 2, within(0.001));
    found =
        JsonTree.read(
            Run.of("solve", arm, "--target", "plate.area=100", "--vary", "reach", "--json").ok());
    assertThat(number(found.get("reach"))).isCloseTo(25, within(0.01));
  }

  @Test
  void aTargetOutOfReachGivesTheNearestAndStatus1() {
    Run run = Run.of("solve", arm, "--target", "tip=0,80", "--vary", "turn,reach");
    assertThat(run.failed(1)).contains("out of reach");
    assertThat(run.out()).contains("reach = 50");
    assertThat(Run.of("solve", arm, "--target", "tip=1,2").failed(2)).contains("--vary");
  }

  @Test
  void eachRowOfABatchIsSolvedForItsOwnTarget() {
    Run run =
        Run.fed(
            "tip.x,tip.y\n30,40\n0,80\n-6,8\n".getBytes(UTF_8),
            "batch",
            arm,
            "--target",
            "tip",
            "--vary",
            "reach,turn",
            "--keep-going",
            "--format",
            "jsonl");
    assertThat(run.failed(1)).contains("line 3", "out of reach").doesNotContain("warning");
    assertThat(run.out().lines().map(line -> number(JsonTree.read(line).get("reach"))))
        .satisfiesExactly(
            reach -> assertThat(reach).isCloseTo(50, within(0.01)),
            reach -> assertThat(reach).isCloseTo(10, within(0.01)));
  }
}
