package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files written by release 1.0.0. Every later release must read them whole; never write them anew.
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
  @ValueSource(strings = {"badge.shape", "badge.rwy", "badge-layout2.rwy", "badge-converted.shape"})
  void parametersAndOutputsAreWhole(String name) throws IOException {
    ShapeInstance badge = open(name);
    assertThat(badge.shape().parameters())
        .extracting(p -> p.name() + " " + p.kind())
        .containsExactly("size POINT", "reach NUMBER", "body COLOUR");
    badge.set(badge.shape().parameter("reach"), 20);
    assertThat(badge.x(badge.shape().output("rim"))).isEqualTo(52);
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
