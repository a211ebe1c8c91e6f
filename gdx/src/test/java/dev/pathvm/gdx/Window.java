package dev.pathvm.gdx;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.pathvm.runtime.Raster;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFW;

/** Runs frames in a window without multisampling, or skips the test where there can be none. */
public final class Window {
  private Window() {}

  /** Calls what the supplier makes once for each frame, with the frame's number. */
  public static void run(int width, int height, int frames, Supplier<IntConsumer> create) {
    assumeTrue(
        System.getenv("DISPLAY") != null && System.getProperty("os.name").equals("Linux"),
        "needs an X display");
    Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
    window.setWindowedMode(width, height);
    window.disableAudio(true);
    window.useVsync(false);
    var application =
        new ApplicationAdapter() {
          boolean opened;
          IntConsumer each;
          int frame;

          @Override
          public void create() {
            opened = true;
            each = create.get();
          }

          @Override
          public void render() {
            if (frame < frames) {
              each.accept(frame++);
            } else {
              Gdx.app.exit();
            }
          }
        };
    try {
      // An X server refuses clients for a moment after its last one has gone.
      for (int tries = 0; tries < 20 && !GLFW.glfwInit(); tries++) {
        LockSupport.parkNanos(100_000_000);
      }
      new Lwjgl3Application(application, window);
    } catch (GdxRuntimeException | LinkageError e) {
      assumeTrue(application.opened, "needs OpenGL: " + e);
      throw e;
    }
  }

  /** What has been drawn, opaque and with the top row first. */
  public static Raster screen() {
    Raster raster = new Raster(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    Pixmap read = Pixmap.createFromFrameBuffer(0, 0, raster.width(), raster.height());
    Arrays.setAll(
        raster.pixels(),
        i ->
            0xff000000
                | read.getPixel(i % raster.width(), raster.height() - 1 - i / raster.width())
                    >>> 8);
    read.dispose();
    return raster;
  }
}
