package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads files and looks at their pictures, for tests. */
public final class Looks {
  public static final Path NAME = Path.of("test");

  private Looks() {}

  public static Raster draw(ShapeInstance instance) {
    Raster raster = Canvas.of(instance).newRaster();
    new Renderer().draw(instance, raster);
    return raster;
  }

  /** The straight colour of a pixel, as {@code #rrggbb[aa]}. */
  public static String at(ShapeInstance instance, int x, int y) {
    Raster raster = draw(instance);
    return ColourText.of(Argb.straighten(raster.pixels()[y * raster.width() + x]));
  }

  public static double area(ShapeInstance instance) {
    return Arrays.stream(draw(instance).pixels()).map(pixel -> pixel >>> 24).sum() / 255.0;
  }

  /** Asserts that bytes are refused in our own words, or else can be drawn and meshed. */
  public static void assertReadOrRefused(byte[] bytes) {
    try {
      Limits small = Limits.DEFAULT.with(Limit.FRAME_WORK, 2_000_000);
      ShapeInstance instance =
          new ShapeReader()
              .withLimits(small)
              .withWarnings(loss -> {})
              .read(bytes, NAME)
              .newInstance();
      new Renderer().draw(instance, new Raster(32, 32));
      new Mesher().append(instance, new Mesh(), new Placement().clip(0, 0, 32, 32));
    } catch (PathVmException e) {
      assertThat(e.getMessage()).matches("(?s)(test|drawing|holding the layers).*");
    }
  }
}
