package dev.pathvm.spark;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.util.Iterator;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** One partition's rows with their pictures. */
final class DrawnRows implements Iterator<Row> {
  private final Bindings bindings;
  private final float[][][] values;
  private final Iterator<Row> source;
  private final ShapeInstance instance;
  private final Renderer renderer = new Renderer();
  private final Raster raster;

  DrawnRows(ParametricShape shape, StructType schema, Iterator<Row> source, int width, int height) {
    this.source = source;
    bindings = new Bindings(shape, schema, Set.of());
    values =
        bindings.bound.stream().map(c -> new float[c.lanes().size()][1]).toArray(float[][][]::new);
    instance = shape.newInstance();
    raster = Canvas.of(instance).fitted(width, height).newRaster();
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public Row next() {
    Row row = source.next();
    bindings.read(row, values, 0);
    for (int c = 0; c < values.length; c++) {
      for (int k = 0; k < values[c].length; k++) {
        bindings.bound.get(c).lanes().get(k).set(instance, values[c][k][0]);
      }
    }
    bindings.readContents(row, instance);
    raster.clear();
    renderer.draw(
        instance, raster, Canvas.of(instance).fitted(raster.width(), raster.height()).placement());
    return bindings.extend(row, 1, i -> Png.encode(raster));
  }
}
