package dev.pathvm.cli.picture;

import dev.pathvm.cli.PictureOptions;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One row, while a worker's instance has its values. */
public final class Shot {
  final ShapeInstance instance;
  final Renderer renderer;
  final long row;
  final IntFunction<String> cells;
  final Consumer<String> losses;

  /** What messages call the row. */
  final String place;

  private @Nullable Raster raster;

  /**
   * @param row counts from 1
   * @param cells gives the text of a column of the result
   */
  public Shot(
      ShapeInstance instance,
      Renderer renderer,
      long row,
      String place,
      IntFunction<String> cells,
      Consumer<String> losses) {
    this.instance = instance;
    this.renderer = renderer;
    this.row = row;
    this.place = place;
    this.cells = cells;
    this.losses = losses;
  }

  /** Drawn once, for all the sinks. */
  Raster raster(PictureOptions framing) {
    if (raster == null) {
      raster = framing.draw(instance, renderer);
    }
    return raster;
  }
}
