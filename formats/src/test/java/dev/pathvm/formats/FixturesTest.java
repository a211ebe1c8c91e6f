package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files written by release 1.0.0, and in version 1 of .pvm. Every later release must read them
 * whole; never write them anew.
 */
class FixturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/fixtures");

  private static ShapeInstance open(String name) throws IOException {
    return new ShapeReader().withWarnings(loss -> {}).load(FOLDER.resolve(name)).newInstance();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "badge.shape",
        "badge.rwy",
        "badge-layout2.rwy",
        "badge-converted.shape",
        "badge.pvm",
        "badge.rvg",
        "badge.iconpk",
        "badge.svg"
      })
  void thePictureIsWhole(String name) throws IOException {
    ShapeInstance badge = open(name);
    assertThat(
            Stream.of(
                Looks.at(badge, 32, 12),
                Looks.at(badge, 32, 32),
                Looks.at(badge, 10, 60),
                Looks.at(badge, 22, 60),
                Looks.at(badge, 2, 2)))
        .containsExactly("#0d9999", "#00000000", "#1a1f33", "#00000000", "#ff000080");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "badge.shape",
        "badge.rwy",
        "badge-layout2.rwy",
        "badge-converted.shape",
        "badge.pvm"
      })
  void parametersAndOutputsAreWhole(String name) throws IOException {
    ShapeInstance badge = open(name);
    assertThat(badge.shape().parameters())
        .extracting(p -> p.name() + " " + p.kind())
        .containsExactly("size POINT", "reach NUMBER", "body COLOUR");
    badge.set(badge.shape().parameter("reach"), 20);
    assertThat(badge.x(badge.shape().output("rim"))).isEqualTo(52);
  }

  @Test
  void aPvmKeepsItsBlocksPaintsAndSwitch() throws IOException {
    ShapeInstance blocks = open("blocks.pvm");
    int[] xy = {8, 16, 24, 16, 1, 1, 40, 9, 52, 9, 2, 38, 14, 50, 35, 45, 60, 54};
    assertThat(
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> Looks.at(blocks, xy[2 * i], xy[2 * i + 1])))
        .containsExactly(
            "#ff0000",
            "#0000ff",
            "#00000000",
            "#000000",
            "#00ff00",
            "#ffffff80",
            "#00000000",
            "#ffff00",
            "#00ffff");
    blocks.set(blocks.shape().parameter("shown"), 0);
    assertThat(Looks.at(blocks, 35, 45)).isEqualTo("#00000000");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void anRvgOfRandomRecordsKeepsThemAll(int number) throws IOException {
    byte[] bytes = Files.readAllBytes(FOLDER.resolve("records-" + number + ".rvg"));
    assertThat(
            RvgCodec.decompress(
                RvgCodec.write(RvgCodec.read(bytes, Limits.DEFAULT)), Limits.DEFAULT))
        .isEqualTo(RvgCodec.decompress(bytes, Limits.DEFAULT));
  }
}
