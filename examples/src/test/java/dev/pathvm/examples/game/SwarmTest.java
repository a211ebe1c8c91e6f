package dev.pathvm.examples.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.formats.Java2D;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class SwarmTest {
  @TempDir Path folder;

  @Test
  void aClickHitsOnlyWhereAnInvaderIs() throws IOException {
    World world = new World(Path.of("shapes"));
    world.step(0.01f, 0, false);
    world.click(5, World.HEIGHT - 5);
    assertThat(world.score).isZero();
    world.click(world.invaders[0].x, world.invaders[0].y);
    assertThat(List.of(world.score, (int) world.charge)).containsExactly(1, 0);
  }

  @Test
  void aSavedShapeIsReloadedAndABrokenOneIsNot() throws IOException {
    Path file = Files.writeString(folder.resolve("a.shape"), "param n = 1 in 0..9");
    LiveShape live = new LiveShape(file, List.of("n"));
    for (String text : List.of("param n = 2 in 0..9", "param n =", "param renamed = 3 in 0..9")) {
      Files.setLastModifiedTime(
          Files.writeString(file, text), FileTime.fromMillis(1000L * text.length()));
      live.poll();
      assertThat(live.shape().parameter("n").defaultX()).isEqualTo(2);
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "pathvm.game",
      matches = "true",
      disabledReason = "needs a display with OpenGL")
  void theScreenShowsMeshesAndATextureAsTheRendererDrawsThem() throws IOException {
    Swarm.main(new String[] {"shapes", folder.resolve("screen.png").toString()});
    BufferedImage screen = ImageIO.read(folder.resolve("screen.png").toFile());
    ParametricShape bar = ParametricShape.load(Path.of("shapes/health-bar.shape"));
    ShapeInstance full = bar.newInstance();
    full.set(bar.parameter("health"), 1);
    assertClose(
        screen.getRGB(20 + 100, World.HEIGHT - 60 + 12), Java2D.image(full).getRGB(100, 12));
    assertClose(screen.getRGB(World.WIDTH - 68, World.HEIGHT - 68), 0xffffc233);
    assertClose(screen.getRGB(World.WIDTH / 2, World.HEIGHT - 70 - 11), 0xff2f80ed);
    assertThat(
            Arrays.stream(screen.getRGB(0, 0, 960, 400, null, 0, 960))
                .filter(rgb -> ((rgb >> 8) & 255) > 80)
                .count())
        .isGreaterThan(20_000);
  }

  private static void assertClose(int actual, int expected) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat((actual >> shift) & 255).isCloseTo((expected >> shift) & 255, within(4));
    }
  }
}
