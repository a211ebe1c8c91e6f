package dev.pathvm.examples;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Draws every shape of a folder onto one sheet. It makes the picture in the README. */
public final class GallerySheet {
  private static final int COLUMNS = 9;
  private static final int CELL = 200;
  private static final int MARGIN = 12;

  private GallerySheet() {}

  /** Takes the folder and the PNG file to write. */
  public static void main(String[] args) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Path.of(args[0]))) {
      files = all.filter(file -> file.toString().endsWith(".shape")).sorted().toList();
    }
    Raster sheet = new Raster(COLUMNS * CELL, (files.size() + COLUMNS - 1) / COLUMNS * CELL);
    sheet.fill(0xfffafbfe);
    Renderer renderer = new Renderer();
    int side = CELL - 2 * MARGIN;
    for (int i = 0; i < files.size(); i++) {
      ShapeInstance instance = ParametricShape.load(files.get(i)).newInstance();
      int corner = (i / COLUMNS * CELL + MARGIN) * sheet.stride() + i % COLUMNS * CELL + MARGIN;
      Raster cell = new Raster(sheet.pixels(), corner, sheet.stride(), side, side);
      renderer.draw(instance, cell, Canvas.of(instance).fitted(side, side).placement());
    }
    Files.write(Path.of(args[1]), Png.encode(sheet));
  }
}
