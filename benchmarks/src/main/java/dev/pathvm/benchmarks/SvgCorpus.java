package dev.pathvm.benchmarks;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Fmt;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Compares our drawing of each {@code NAME.svg} in some folders with {@code NAME.svg.png} beside
 * it.
 */
public final class SvgCorpus {
  private static final int SIDE = 96;
  private static final double LIMIT = 2;

  private SvgCorpus() {}

  /** Fails if fewer than 99% are within the limit, or one that is not has no warning. */
  public static void main(String[] folders) throws IOException {
    boolean good = true;
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        good &=
            compare(
                folder, files.filter(file -> file.toString().endsWith(".svg")).sorted().toList());
      }
    }
    System.exit(good ? 0 : 1);
  }

  private static boolean compare(String folder, List<Path> icons) throws IOException {
    double sum = 0;
    double worst = 0;
    int within = 0;
    int warned = 0;
    boolean explained = true;
    for (Path icon : icons) {
      List<String> warnings = new ArrayList<>();
      double error = meanError(draw(icon, warnings), ImageIO.read(new File(icon + ".png")));
      sum += error;
      worst = Math.max(worst, error);
      within += error < LIMIT ? 1 : 0;
      warned += warnings.isEmpty() ? 0 : 1;
      if (error >= LIMIT) {
        System.out.printf(Locale.ROOT, "  %s: %.2f %s%n", icon.getFileName(), error, warnings);
        explained &= !warnings.isEmpty();
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d icons, %d within the limit, %d with warnings; mean error %.3f, worst %.2f%n",
        folder,
        icons.size(),
        within,
        warned,
        sum / icons.size(),
        worst);
    return explained && within >= 0.99 * icons.size();
  }

  private static Raster draw(Path icon, List<String> warnings) throws IOException {
    byte[] rwy = Fmt.write(new ShapeReader().withWarnings(warnings::add).load(icon).program());
    ShapeInstance instance = ParametricShape.of(Fmt.read(rwy)).newInstance();
    Raster raster = new Raster(SIDE, SIDE);
    new Renderer().draw(instance, raster, Canvas.of(instance).fitted(SIDE, SIDE).placement());
    return raster;
  }

  /** Over the four premultiplied channels, from 0 to 255. */
  private static double meanError(Raster ours, BufferedImage theirs) {
    long sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      int expected = Argb.premultiply(theirs.getRGB(i % SIDE, i / SIDE));
      for (int shift = 0; shift < 32; shift += 8) {
        sum += Math.abs(((ours.pixels()[i] >> shift) & 255) - ((expected >> shift) & 255));
      }
    }
    return sum / (4.0 * SIDE * SIDE);
  }
}
