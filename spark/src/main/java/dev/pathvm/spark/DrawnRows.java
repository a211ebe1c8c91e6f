package dev.pathvm.spark;

import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;

/** One partition's rows with their pictures. */
final class DrawnRows implements Iterator<Row> {
  private final List<Bindings.Link> links;
  private final Iterator<Row> source;
  private final ShapeInstance instance;
  private final Renderer renderer = new Renderer();
  private final Raster raster;

  DrawnRows(Bindings bindings, Iterator<Row> source, int width, int height) {
    this.links = bindings.links;
    this.source = source;
    instance = bindings.shape().newInstance();
    raster = Canvas.of(instance).fitted(width, height).newRaster();
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public Row next() {
    Row row = source.next();
    for (Bindings.Link link : links) {
      Parameter pair = instance.shape().parameter(link.pair());
      instance.set(
          pair,
          link.y() ? instance.x(pair) : link.read(row),
          link.y() ? link.read(row) : instance.y(pair));
    }
    raster.clear();
    renderer.draw(
        instance, raster, Canvas.of(instance).fitted(raster.width(), raster.height()).placement());
    return Bindings.extend(row, 1, i -> Png.encode(raster));
  }
}
