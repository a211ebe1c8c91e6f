package dev.pathvm.examples.game;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import dev.pathvm.formats.Png;
import dev.pathvm.gdx.ShapeActor;
import dev.pathvm.gdx.Window;
import dev.pathvm.runtime.Raster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class SwarmTest {
  private static void play(int frames, Function<Swarm, IntConsumer> each) {
    Window.run(World.WIDTH, World.HEIGHT, frames, () -> each.apply(new Swarm(".")));
  }

  /** It leaves target/game.png, which is the picture in the docs. */
  @Test
  void theMenusButtonRisesUnderThePointerAndStartsTheGame() {
    play(
        30,
        game ->
            frame -> {
              ShapeActor button = (ShapeActor) game.menu.getChild(0);
              Vector2 at = button.localToScreenCoordinates(new Vector2(120, 44));
              game.world.health = 0.7f;
              game.stage.mouseMoved((int) at.x, (int) at.y);
              game.render(1 / 30f);
              if (frame < 29) {
                return;
              }
              save(Window.screen());
              assertThat(game.world.score).isPositive();
              assertThat(button.sprite().player().state()).isEqualTo("hover");
              game.stage.touchDown((int) at.x, (int) at.y, 0, 0);
              assertThat(button.sprite().player().state()).isEqualTo("pressed");
              game.stage.touchUp((int) at.x, (int) at.y, 0, 0);
              assertThat(game.menu.isVisible()).isFalse();
              assertThat(game.world.score).isZero();
            });
  }

  private static void save(Raster screen) {
    try {
      Files.write(Path.of("target/game.png"), Png.encode(screen));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A frame in which a shape first reaches some size may still grow a buffer. */
  @Test
  void aWarmFrameAllocatesNothing() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[120];
    play(
        bytes.length,
        game ->
            frame -> {
              long before = threads.getCurrentThreadAllocatedBytes();
              game.render(1 / 30f);
              bytes[frame] = threads.getCurrentThreadAllocatedBytes() - before;
            });
    assertThat(Arrays.stream(bytes).skip(80).filter(count -> count == 0).count()).isGreaterThan(20);
  }
}
