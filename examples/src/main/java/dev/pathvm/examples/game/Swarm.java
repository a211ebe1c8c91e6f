package dev.pathvm.examples.game;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ScreenUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * The game's window. Arrows steer, space fires, and a click zaps. Save one of the gallery's files
 * while it runs, and the change shows at once.
 */
public final class Swarm extends ApplicationAdapter {
  private static final int DEMO_FRAMES = 45;
  private static final int FRAMES_BETWEEN_POLLS = 20;

  private final Path gallery;
  private final @Nullable Path screenshot;
  private final Matrix4 projection =
      new Matrix4().setToOrtho(0, World.WIDTH, World.HEIGHT, 0, -1, 1);
  private final World world;
  private @Nullable ShapeBatch batch;
  private @Nullable Hud hud;
  private int frame;
  private int shownScore;

  private Swarm(Path gallery, @Nullable Path screenshot) throws IOException {
    this.gallery = gallery;
    this.screenshot = screenshot;
    world = new World(gallery);
  }

  /**
   * Takes the gallery's folder, and a PNG file: with that, it plays itself briefly and saves the
   * screen.
   */
  public static void main(String[] args) throws IOException {
    Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
    window.setTitle("Swarm: arrows steer, space fires, a click zaps");
    window.setWindowedMode(World.WIDTH, World.HEIGHT);
    window.setResizable(false);
    window.setBackBufferConfig(8, 8, 8, 0, 0, 0, 4);
    window.disableAudio(true);
    Swarm game =
        new Swarm(
            Path.of(args.length > 0 ? args[0] : "examples/shapes"),
            args.length > 1 ? Path.of(args[1]) : null);
    new Lwjgl3Application(game, window);
  }

  @Override
  public void create() {
    batch = new ShapeBatch();
    try {
      hud = new Hud(gallery);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void render() {
    float seconds = screenshot == null ? Math.min(0.05f, Gdx.graphics.getDeltaTime()) : 1 / 60f;
    play(seconds);
    ShapeBatch shapes = requireNonNull(batch);
    ScreenUtils.clear(0.04f, 0.05f, 0.11f, 1);
    for (World.Actor invader : world.invaders) {
      shapes.add(invader.instance, invader.placement);
    }
    for (World.Actor shot : world.shots) {
      shapes.add(shot.instance, shot.placement);
    }
    shapes.add(world.ship.instance, world.ship.placement);
    requireNonNull(hud).draw(world, seconds, shapes, projection);
    if (++frame == DEMO_FRAMES && screenshot != null) {
      Pixmap screen =
          Pixmap.createFromFrameBuffer(
              0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
      for (int alpha = 3; alpha < screen.getPixels().limit(); alpha += 4) {
        screen.getPixels().put(alpha, (byte) 255);
      }
      PixmapIO.writePNG(
          Gdx.files.absolute(screenshot.toAbsolutePath().toString()),
          screen,
          Deflater.BEST_COMPRESSION,
          true);
      screen.dispose();
      Gdx.app.exit();
    }
  }

  private void play(float seconds) {
    if (frame % FRAMES_BETWEEN_POLLS == 0) {
      Stream.of(world.shapes, requireNonNull(hud).shapes)
          .flatMap(Stream::of)
          .forEach(LiveShape::poll);
    }
    float steer =
        (Gdx.input.isKeyPressed(Keys.RIGHT) ? 1 : 0) - (Gdx.input.isKeyPressed(Keys.LEFT) ? 1 : 0);
    world.step(seconds, steer, screenshot != null || Gdx.input.isKeyPressed(Keys.SPACE));
    if (Gdx.input.justTouched()) {
      world.click(Gdx.input.getX(), Gdx.input.getY());
    }
    if (world.score != shownScore) {
      shownScore = world.score;
      Gdx.graphics.setTitle("Swarm: " + shownScore);
    }
  }

  @Override
  public void dispose() {
    requireNonNull(batch).dispose();
    requireNonNull(hud).dispose();
  }
}
