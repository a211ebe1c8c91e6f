package dev.pathvm.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeBatchTest {
  private static final int SIDE = 400;
  private static final int GREY = 0xff336699;
  private static final ParametricShape DOTS =
      ParametricShape.parse(
          """
          size 300, 300
          param r = 10 in 0..20
          fill circle((150, 150), 140) with #fff8
          fill circle((150, 100), r) with #f00
          """);

  private interface Scene {
    void draw(int frame, SpriteBatch batch, ShapeBatch shapes);
  }

  private static void run(int frames, Scene scene) {
    Window.run(
        SIDE,
        SIDE,
        frames,
        () -> {
          SpriteBatch batch = new SpriteBatch();
          ShapeBatch shapes = new ShapeBatch();
          return frame -> {
            ScreenUtils.clear(0.2f, 0.4f, 0.6f, 1);
            batch.begin();
            scene.draw(frame, batch, shapes);
            batch.end();
          };
        });
  }

  private static Raster expected(ShapeInstance instance, Placement placement) {
    Raster raster = new Raster(SIDE, SIDE);
    raster.fill(GREY);
    new Renderer().draw(instance, raster, placement);
    return raster;
  }

  /** The mean and the largest difference of a channel, within a corner of the screen. */
  private static double[] error(SpriteBatch batch, Raster expected, int width, int height) {
    batch.flush();
    int[] seen = Window.screen().pixels();
    double[] error = new double[2];
    for (int i = 0; i < 3 * width * height; i++) {
      int at = i / 3 / width * SIDE + i / 3 % width;
      int shift = i % 3 * 8;
      int off = Math.abs(((seen[at] >> shift) & 255) - ((expected.pixels()[at] >> shift) & 255));
      error[0] += off / (3.0 * width * height);
      error[1] = Math.max(error[1], off);
    }
    return error;
  }

  private static void assertShows(SpriteBatch batch, Raster expected) {
    assertThat(error(batch, expected, SIDE, SIDE)[1]).isLessThanOrEqualTo(4);
  }

  @Test
  void eachGalleryShapeLooksAsItsPng() {
    File[] files =
        new File("../examples/shapes").listFiles((folder, name) -> name.endsWith(".shape"));
    assertThat(files).hasSizeGreaterThan(20);
    run(
        files.length,
        (frame, batch, shapes) -> {
          ShapeInstance instance =
              new ShapeAsset(new FileHandle(files[frame])).shape().newInstance();
          Canvas canvas = Canvas.of(instance);
          shapes.draw(batch, instance, 0, SIDE - Instances.height(instance));
          double[] error =
              error(
                  batch,
                  expected(instance, new Placement()),
                  Math.min(SIDE, canvas.width()),
                  Math.min(SIDE, canvas.height()));
          assertThat(error[0]).as(files[frame].getName()).isLessThan(0.5);
        });
  }

  @Test
  void onlyWhatChangesIsUploaded() {
    ShapeInstance dots = DOTS.newInstance();
    run(
        20,
        (frame, batch, shapes) -> {
          long before = shapes.uploadedPixels();
          dots.set(DOTS.parameter("r"), frame < 3 ? 10 : 15);
          float x = frame < 5 ? 7 * frame : 40.5f;
          shapes.draw(batch, dots, x, 100);
          long sent = shapes.uploadedPixels() - before;
          if (frame == 3) {
            assertThat(sent).isBetween(30 * 30L, 70 * 70L);
          } else if (frame > 0 && frame != 13) {
            assertThat(sent).as("frame %d", frame).isZero();
          }
          if (frame < 5 || frame >= 13) {
            assertShows(batch, expected(dots, new Placement().translate(x, 0)));
          }
        });
  }

  @Test
  void aWorldInMetresIsSharpAtAnyZoomAndCostsOnlyWhatIsInView() {
    ShapeInstance dots = DOTS.newInstance();
    run(
        3,
        (frame, batch, shapes) -> {
          // The camera's y points down, and it looks at the top of the red dot.
          float span = 1f / (1 << (5 * frame));
          batch.setProjectionMatrix(
              batch.getProjectionMatrix().cpy().setToOrtho(-span, span, span, -span, -1, 1));
          long before = shapes.uploadedPixels();
          shapes.draw(batch, dots, -150 / 256f, -90 / 256f, 300 / 256f, 300 / 256f);
          double scale = SIDE / (2 * span) / 256;
          Placement placement =
              new Placement().translate(200, 200).scale(scale, scale).translate(-150, -90);
          assertThat(error(batch, expected(dots, placement), SIDE, SIDE)[0]).isLessThan(0.6);
          assertThat(shapes.uploadedPixels() - before).isLessThan(900 * 900);
        });
  }

  @Test
  void oneInstanceCanBeDrawnWithManyValuesInAFrame() {
    ShapeInstance dots = DOTS.newInstance();
    run(
        2,
        (frame, batch, shapes) -> {
          Raster expected = new Raster(SIDE, SIDE);
          expected.fill(GREY);
          shapes.begin(batch);
          for (int i = 0; i < 25; i++) {
            int x = i % 5 * 75;
            int y = i / 5 * 75;
            dots.set(DOTS.parameter("r"), i + frame);
            shapes.draw(batch, dots, x, SIDE - 75 - y, 75, 75);
            new Renderer().draw(dots, expected, new Placement().translate(x, y).scale(0.25, 0.25));
          }
          shapes.end();
          assertShows(batch, expected);
        });
  }

  @Test
  void aShapeLiesBetweenSpritesAndLeavesTheirBlending() {
    ShapeInstance dots = DOTS.newInstance();
    run(
        1,
        (frame, batch, shapes) -> {
          Pixmap dot = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
          dot.drawPixel(0, 0, 0x00ff00ff);
          Texture green = new Texture(dot);
          batch.draw(green, 0, 0, SIDE, SIDE);
          shapes.draw(batch, dots, 0, 100);
          batch.draw(green, 150, 0, SIDE, SIDE);
          batch.flush();
          int[] seen = Window.screen().pixels();
          assertThat(List.of(seen[100 * SIDE + 145], seen[100 * SIDE + 155]))
              .containsExactly(0xffff0000, 0xff00ff00);
          assertThat(batch.getBlendSrcFunc()).isEqualTo(GL20.GL_SRC_ALPHA);
        });
  }

  @Test
  void widgetsOfTwoSizesShareADrawableWithoutUploads() {
    ShapeAsset asset = new ShapeAsset(new FileHandle("../examples/shapes/health-bar.shape"));
    List<ShapeDrawable> made = new ArrayList<>();
    run(
        3,
        (frame, batch, shapes) -> {
          if (frame == 0) {
            made.add(new ShapeDrawable(shapes, asset));
            made.get(0).setResizing(true);
            made.get(0).sprite().set("health", 0.3f);
          }
          long before = shapes.uploadedPixels();
          made.get(0).draw(batch, 0, -10, 100, 20);
          made.get(0).draw(batch, 0, SIDE - 60, 380, 60);
          assertThat(shapes.uploadedPixels() > before).isEqualTo(frame == 0);
          ShapeInstance bar =
              new ShapeSprite(asset).set("health", 0.3f).set("size", 380, 60).instance();
          assertThat(error(batch, expected(bar, new Placement()), SIDE, 300)[1])
              .isLessThanOrEqualTo(4);
        });
  }
}
