package dev.pathvm.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pathvm.formats.Pdf;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.Svg;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other programs, and our own reader, make of our SVG and PDF. */
class VectorViewersTest {
  private static final int WHITE = 0xffffffff;
  private static final int SHEET_WIDTH = 3000;

  /**
   * Programs differ in how they smooth edges that coincide, so all draw large, and that is shrunk.
   */
  private static final int ZOOM = 3;

  private static final double MOST_OFF = 0.0004;

  /** Folders of shapes. Others can be given with -Dshapes=A:B. */
  private static final List<String> FOLDERS =
      List.of(
          System.getProperty("shapes", "../examples/shapes:src/test/resources/scenes")
              .split(":", -1));

  private static final Map<String, ShapeInstance> SHAPES = new TreeMap<>();

  @TempDir Path folder;

  @BeforeAll
  static void load() throws IOException {
    for (String name : FOLDERS) {
      for (File file : Objects.requireNonNullElse(new File(name).listFiles(), new File[0])) {
        if (file.getName().matches(".*\\.(shape|pvm|rwy)")) {
          SHAPES.put(file.getName(), new ShapeReader().load(file.toPath()).newInstance());
        }
      }
    }
    assertThat(SHAPES).isNotEmpty();
  }

  @Test
  void svgReadsBackTheSame() throws IOException {
    Map<String, BufferedImage> seen = new TreeMap<>();
    for (var shape : SHAPES.entrySet()) {
      List<String> warnings = new ArrayList<>();
      byte[] svg = Svg.encode(shape.getValue(), Canvas.of(shape.getValue()), 0);
      seen.put(
          shape.getKey(),
          draw(
              new ShapeReader()
                  .withWarnings(warnings::add)
                  .read(svg, Path.of("x.svg"))
                  .newInstance(),
              large(shape.getValue())));
      assertThat(warnings).as(shape.getKey()).isEmpty();
    }
    assertAlike("read", seen);
  }

  @Test
  void svgInChromium() throws Exception {
    assumeTrue(isInstalled("chromium"));
    StringBuilder page = new StringBuilder("<body style='margin:0'>");
    Map<String, int[]> places = new TreeMap<>();
    int x = 0;
    int y = 0;
    int bottom = 0;
    for (var shape : SHAPES.entrySet()) {
      Canvas canvas = large(shape.getValue());
      Files.write(
          folder.resolve(shape.getKey() + ".svg"), Svg.encode(shape.getValue(), canvas, WHITE));
      if (x + canvas.width() > SHEET_WIDTH) {
        x = 0;
        y = bottom;
      }
      places.put(shape.getKey(), new int[] {x, y, canvas.width(), canvas.height()});
      page.append(
          "<img src='%s.svg' style='position:absolute;left:%dpx;top:%dpx;width:%dpx;height:%dpx'>"
              .formatted(shape.getKey(), x, y, canvas.width(), canvas.height()));
      x += canvas.width();
      bottom = Math.max(bottom, y + canvas.height());
    }
    Files.writeString(folder.resolve("all.html"), page);
    run(
        "chromium",
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--hide-scrollbars",
        "--disable-background-networking",
        "--user-data-dir=" + folder.resolve("profile"),
        "--window-size=" + SHEET_WIDTH + "," + (bottom + 200),
        "--screenshot=all.png",
        folder.resolve("all.html").toUri().toString());
    BufferedImage all = ImageIO.read(folder.resolve("all.png").toFile());
    Map<String, BufferedImage> seen = new TreeMap<>();
    places.forEach(
        (name, at) -> seen.put(name, shrink(all.getSubimage(at[0], at[1], at[2], at[3]))));
    assertAlike("chromium", seen);
  }

  @Test
  void pdfInPoppler() throws Exception {
    assumeTrue(isInstalled("pdftoppm"));
    try (Pdf pdf = Pdf.pages();
        OutputStream out = Files.newOutputStream(folder.resolve("all.pdf"))) {
      for (ShapeInstance instance : SHAPES.values()) {
        pdf.add(instance, Canvas.of(instance), WHITE);
      }
      pdf.save(out);
    }
    Map<String, BufferedImage> seen = new TreeMap<>();
    for (var shape : SHAPES.entrySet()) {
      Canvas canvas = large(shape.getValue());
      String page = Integer.toString(seen.size() + 1);
      assertThat(
              run(
                  "pdftoppm",
                  "-png",
                  "-singlefile",
                  "-f",
                  page,
                  "-l",
                  page,
                  "-scale-to-x",
                  "" + canvas.width(),
                  "-scale-to-y",
                  "" + canvas.height(),
                  "all.pdf",
                  "page"))
          .isEmpty();
      seen.put(shape.getKey(), shrink(ImageIO.read(folder.resolve("page.png").toFile())));
    }
    assertAlike("poppler", seen);
  }

  private static Canvas large(ShapeInstance instance) {
    Canvas canvas = Canvas.of(instance);
    return canvas.fitted(ZOOM * canvas.width(), ZOOM * canvas.height());
  }

  private static BufferedImage shrink(BufferedImage large) {
    BufferedImage small =
        new BufferedImage(
            large.getWidth() / ZOOM, large.getHeight() / ZOOM, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < small.getHeight(); y++) {
      for (int x = 0; x < small.getWidth(); x++) {
        int[] block = large.getRGB(ZOOM * x, ZOOM * y, ZOOM, ZOOM, null, 0, ZOOM);
        small.setRGB(
            x,
            y,
            IntStream.of(0, 8, 16)
                .map(s -> (Arrays.stream(block).map(p -> p >> s & 255).sum() / block.length) << s)
                .sum());
      }
    }
    return small;
  }

  private static boolean isInstalled(String tool) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(path -> new File(path, tool).canExecute());
  }

  private String run(String... command) throws Exception {
    File log = folder.resolve("log").toFile();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }
    return Files.readString(log.toPath());
  }

  private static BufferedImage draw(ShapeInstance instance, Canvas size) {
    Canvas canvas = Canvas.of(instance).fitted(size.width(), size.height());
    Raster raster = canvas.newRaster();
    raster.fill(WHITE);
    new Renderer().draw(instance, raster, canvas.placement());
    BufferedImage image =
        new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, raster.width(), raster.height(), raster.pixels(), 0, raster.width());
    return shrink(image);
  }

  /** Pictures that differ are left in target/viewers, beside ours. */
  private static void assertAlike(String viewer, Map<String, BufferedImage> seen)
      throws IOException {
    Map<String, Long> wrong = new TreeMap<>();
    for (var shape : SHAPES.entrySet()) {
      BufferedImage ours = draw(shape.getValue(), large(shape.getValue()));
      BufferedImage theirs = requireNonNull(seen.get(shape.getKey()));
      int width = ours.getWidth();
      long off =
          IntStream.range(0, width * ours.getHeight())
              .filter(
                  i ->
                      isOff(ours, theirs, i % width, i / width)
                          || isOff(theirs, ours, i % width, i / width))
              .count();
      if (off > MOST_OFF * width * ours.getHeight()) {
        wrong.put(shape.getKey(), off);
        Path kept = Files.createDirectories(Path.of("target", "viewers"));
        ImageIO.write(ours, "png", kept.resolve(shape.getKey() + ".png").toFile());
        ImageIO.write(theirs, "png", kept.resolve(shape.getKey() + "." + viewer + ".png").toFile());
      }
    }
    assertThat(wrong).as("pixels that are off in " + viewer).isEmpty();
  }

  /** Whether a channel is more than 16 outside the range that the other picture has nearby. */
  private static boolean isOff(BufferedImage one, BufferedImage other, int x, int y) {
    int pixel = one.getRGB(x, y);
    for (int shift = 0; shift < 24 && pixel != other.getRGB(x, y); shift += 8) {
      int least = 255;
      int most = 0;
      for (int i = 0; i < 9; i++) {
        int near =
            other.getRGB(
                        Math.max(0, Math.min(other.getWidth() - 1, x + i % 3 - 1)),
                        Math.max(0, Math.min(other.getHeight() - 1, y + i / 3 - 1)))
                    >> shift
                & 255;
        least = Math.min(least, near);
        most = Math.max(most, near);
      }
      if ((pixel >> shift & 255) < least - 16 || (pixel >> shift & 255) > most + 16) {
        return true;
      }
    }
    return false;
  }
}
