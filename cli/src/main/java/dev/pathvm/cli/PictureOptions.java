package dev.pathvm.cli;

import dev.pathvm.formats.Png;
import dev.pathvm.formats.Svg;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that frame a picture. */
public final class PictureOptions {
  private static final Pattern SIZE =
      Pattern.compile("([1-9][0-9]{0,8})(?:[xX×]([1-9][0-9]{0,8}))?");

  @Option(names = "--size", paramLabel = "WxH", description = "Fits the canvas into W by H pixels.")
  @Nullable String size;

  @Option(
      names = "--scale",
      paramLabel = "S",
      description = "Multiplies the picture's width and height.")
  double scale = 1;

  @Option(
      names = "--background",
      paramLabel = "COLOUR",
      description = "#rrggbb[aa], white, black or transparent (the default).")
  String background = "transparent";

  /** The width and height that {@code --size} gives, or none. */
  public List<Integer> size() {
    return sides(size);
  }

  /** Whether a scale or a background is asked for. */
  public boolean isStyled() {
    return scale != 1 || background() != 0;
  }

  static List<Integer> sides(@Nullable String size) {
    if (size == null) {
      return List.of();
    }
    Matcher match = SIZE.matcher(size);
    if (!match.matches()) {
      throw new UsageException(
          "--size takes WxH in whole pixels, such as 512x256, not " + Names.quote(size));
    }
    return List.of(
        Integer.valueOf(match.group(1)),
        Integer.valueOf(match.group(match.group(2) == null ? 1 : 2)));
  }

  public Canvas canvas(ShapeInstance instance) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new UsageException("--scale takes a positive number, not " + scale);
    }
    List<Integer> sides = size();
    Canvas canvas = Canvas.of(instance);
    return (sides.isEmpty() ? canvas : canvas.fitted(sides.get(0), sides.get(1))).scaled(scale);
  }

  /** The background as {@code 0xAARRGGBB}. */
  public int background() {
    return switch (background.toLowerCase(Locale.ROOT)) {
      case "transparent", "none" -> 0;
      case "white" -> 0xffffffff;
      case "black" -> 0xff000000;
      default ->
          ColourText.read(background)
              .orElseThrow(
                  () ->
                      new UsageException(
                          "--background takes #rrggbb[aa], white, black or transparent, not "
                              + Names.quote(background)));
    };
  }

  /** Makes a raster that cannot be drawn in bands, or refuses by name if the heap has no room. */
  public static Raster allocate(String what, int width, int height, Supplier<Raster> maker) {
    try {
      return maker.get();
    } catch (OutOfMemoryError e) {
      throw new PathVmException(
          String.format(
              Locale.ROOT,
              "%s of %dx%d needs %d MB, which Java's heap of %d MB has no room for; give it more,"
                  + " as in JAVA_OPTS=-Xmx4g",
              what,
              width,
              height,
              (long) Math.ceil(4.0 * width * height / (1 << 20)),
              Runtime.getRuntime().maxMemory() >> 20),
          e);
    }
  }

  /** Draws the whole picture at once. */
  public Raster draw(ShapeInstance instance, Renderer renderer) {
    Canvas canvas = canvas(instance);
    Raster raster = allocate("a picture", canvas.width(), canvas.height(), canvas::newRaster);
    raster.fill(background());
    renderer.draw(instance, raster, canvas.placement());
    return raster;
  }

  /** Draws and writes a PNG, in bands if it is large. */
  public void writePng(ShapeInstance instance, Renderer renderer, OutputStream out) {
    try {
      Png.write(instance, canvas(instance), background(), renderer, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] png(ShapeInstance instance, Renderer renderer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writePng(instance, renderer, bytes);
    return bytes.toByteArray();
  }

  /** The bytes of a png, svg, svgz or rwy file. */
  public byte[] encode(ShapeInstance instance, String format) {
    return switch (format) {
      case "svg" -> Svg.encode(instance, canvas(instance), background());
      case "svgz" -> gzip(encode(instance, "svg"));
      case "rwy" -> Fmt.write(instance.toProgram());
      default -> png(instance, new Renderer());
    };
  }

  private static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }
}
