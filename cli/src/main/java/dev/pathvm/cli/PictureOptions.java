package dev.pathvm.cli;

import dev.pathvm.formats.Pdf;
import dev.pathvm.formats.Png;
import dev.pathvm.formats.ShapeWriter;
import dev.pathvm.formats.Svg;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that frame a picture. */
public final class PictureOptions {
  private static final double MILLIMETRES_PER_INCH = 25.4;

  /** CSS's, for a shape that declares no unit. */
  private static final double UNITS_PER_INCH = 96;

  /** Below this many pixels, starting threads takes longer than drawing. */
  private static final long LARGE = 1 << 20;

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

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description =
          "Pixels to the inch: sizes a PNG by the shape's unit, or by 96 units to the inch, and is written into it.")
  @Nullable Double dpi;

  /** The width and height that {@code --size} gives, or none. */
  public List<Integer> size() {
    return sides(size);
  }

  /** Whether a scale or a background is asked for. */
  public boolean isStyled() {
    return scale != 1 || dpi != null || background() != 0;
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

  /** The canvas of an SVG or a PDF, whose size on paper no resolution changes. */
  public Canvas page(ShapeInstance instance, Consumer<String> losses) {
    boolean hasUnit = unitsPerInch(instance).isPresent();
    if (hasUnit && (scale != 1 || size != null)) {
      losses.accept(
          "the shape declares its size on paper, which --scale and --size do not change in an SVG or a PDF");
    }
    return framed(instance, hasUnit);
  }

  /** The canvas of a picture in pixels. */
  public Canvas canvas(ShapeInstance instance) {
    return framed(instance, true);
  }

  private static Optional<Double> unitsPerInch(ShapeInstance instance) {
    return Shapes.model(instance.shape()).declared(Declaration.Unit.class).stream()
        .findFirst()
        .map(unit -> MILLIMETRES_PER_INCH / unit.millimetres());
  }

  private Canvas framed(ShapeInstance instance, boolean byResolution) {
    if (dpi != null && !(dpi >= 1 && dpi <= 100_000)) {
      throw new UsageException("--dpi is from 1 to 100000");
    }
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new UsageException("--scale takes a positive number, not " + scale);
    }
    List<Integer> sides = size();
    Canvas canvas = Canvas.of(instance);
    if (dpi != null && byResolution && sides.isEmpty()) {
      // Paper is rounded to the nearest pixel, where a canvas would be rounded up and gain a clear
      // edge.
      Canvas fine = canvas.scaled(64 * scale * dpi / unitsPerInch(instance).orElse(UNITS_PER_INCH));
      return canvas.fitted(
          Math.max(1, Math.round(fine.width() / 64f)),
          Math.max(1, Math.round(fine.height() / 64f)));
    }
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
      Png.write(instance, canvas(instance), background(), dpi == null ? 0 : dpi, renderer, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] png(ShapeInstance instance, Renderer renderer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writePng(instance, renderer, bytes);
    return bytes.toByteArray();
  }

  /** A renderer for a single picture, with all processors if that is large. */
  public Renderer renderer(ShapeInstance instance) {
    Canvas canvas = canvas(instance);
    return (long) canvas.width() * canvas.height() < LARGE
        ? new Renderer()
        : new Renderer(Math.min(16, Runtime.getRuntime().availableProcessors()));
  }

  /** The bytes of a png, svg, svgz, pdf or rwy file, naming what the format cannot hold. */
  public byte[] encode(ShapeInstance instance, String format, Consumer<String> losses) {
    return switch (format) {
      case "svg" -> Svg.encode(instance, page(instance, losses), background(), losses);
      case "svgz" -> gzip(encode(instance, "svg", losses));
      case "pdf" -> Pdf.encode(instance, page(instance, losses), background());
      case "rwy" -> Fmt.write(ShapeWriter.program(instance, losses));
      default -> png(instance, renderer(instance));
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
