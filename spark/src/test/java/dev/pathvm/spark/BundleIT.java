package dev.pathvm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.testing.Notices;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar for spark-submit, with nothing else on the class path. */
class BundleIT {
  private static final Path JAR = Path.of("target/pathvm-spark-all.jar");

  @ParameterizedTest
  @ValueSource(strings = {"shape", "rwy", "svg", "rvg", "iconpk"})
  void itReadsEveryFormat(String ending) throws IOException, ReflectiveOperationException {
    URL[] alone = {JAR.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(alone, ClassLoader.getPlatformClassLoader())) {
      Class<?> reader = loader.loadClass("dev.pathvm.formats.ShapeReader");
      Path file = Path.of("../formats/src/test/resources/fixtures/badge." + ending);
      Object shape =
          reader.getMethod("load", Path.class).invoke(reader.getConstructor().newInstance(), file);
      assertThat(shape.getClass().getMethod("parameters").invoke(shape).toString())
          .contains("size");
    }
  }

  @Test
  void itCarriesTheLicencesOfWhatItBundles() throws IOException {
    Notices notices = Notices.in(JAR, "META-INF/third-party");
    assertThat(notices.libraries()).contains("asm", "zstd-jni").noneMatch(n -> n.contains("spark"));
    assertThat(notices.unlicensed()).isEmpty();
  }
}
