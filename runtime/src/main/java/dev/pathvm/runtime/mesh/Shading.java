package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.paint.Gradients;
import dev.pathvm.runtime.paint.SingleFacet;
import dev.pathvm.vm.scene.Paint;
import java.util.List;
import java.util.function.Consumer;

/**
 * Splits convex pieces into parts over which a paint's colour is linear, so that colours at the
 * corners say it all. Everything is in the paint's own space.
 *
 * <p>Colours, linear gradients and triangles are exact. A radial gradient is within a quarter of a
 * pixel or one of 255 levels, and a conic one within two levels.
 */
public final class Shading {
  /** Receives a part and its colours, which are good only during the call. */
  public interface Sink {
    void accept(ConvexPolygon part, Facet colours);
  }

  /** What {@link #load} finds. */
  public enum Kind {
    NOTHING,
    /** One plane of colours, {@link #plane}, holds for the whole area. */
    PLANE,
    PARTS,
    /** An image or a pattern. */
    TEXTURE
  }

  private final SingleFacet single = new SingleFacet();

  public final Facet plane = single.facet;
  private final Stops stops = new Stops();

  private final Work work;
  private final Bands bands;
  private final Sectors sectors;
  private final TriangleSplitter triangles;
  private final Sink sink;
  private Consumer<ConvexPolygon> splitter;
  private final Consumer<ConvexPolygon> whole;
  private final Consumer<ConvexPolygon> byBands;
  private final Consumer<ConvexPolygon> bySectors;
  private final Consumer<ConvexPolygon> byTriangles;

  /** A linear gradient's offset is a·x + b·y + c. */
  private double a;

  private double b;
  private double c;

  /** Creates a shading that hands its parts to {@code sink}. */
  public Shading(Work work, Sink sink) {
    this.work = work;
    this.sink = sink;
    bands = new Bands(work, stops, sink);
    sectors = new Sectors(work, stops, bands, sink);
    triangles = new TriangleSplitter(work, sink);
    whole = piece -> this.sink.accept(piece, plane);
    byBands = piece -> bands.split(piece, a, b, c);
    bySectors = sectors::split;
    byTriangles = triangles::split;
    splitter = whole;
  }

  /** Returns what a paint's transforms hold, and makes them apply before {@code transform}. */
  public static Paint unwrap(Paint paint, Bindings bindings, Affine transform) {
    Paint inner = paint;
    while (inner instanceof Paint.Transformed moved) {
      transform.prepend(moved.matrix(), bindings);
      inner = moved.paint();
    }
    return inner;
  }

  /**
   * Takes a paint that has no transform.
   *
   * @param area holds all the pieces to come
   * @param pixel the size of a pixel
   */
  public Kind load(Paint paint, Bindings bindings, Box area, double pixel) {
    splitter = whole;
    if (paint instanceof Paint.Colour colour) {
      return flat(colour, bindings);
    }
    if (paint instanceof Paint.Triangles mesh) {
      return load(mesh, bindings, area);
    }
    if (!(paint instanceof Paint.Gradient gradient)) {
      return Kind.TEXTURE;
    }
    List<Paint.Stop> given = gradient.ramp().stops();
    if (given.isEmpty()) {
      return Kind.NOTHING;
    }
    if (Gradients.isDegenerate(gradient, bindings)) {
      return flat(given.get(given.size() - 1).colour(), bindings);
    }
    work.spend((long) Work.POINT * given.size());
    stops.load(gradient, bindings);
    splitter = bySectors;
    if (gradient instanceof Paint.Radial radial) {
      sectors.load(radial, bindings, area, pixel);
    } else if (gradient instanceof Paint.Conic conic) {
      sectors.load(conic, bindings);
    } else if (gradient instanceof Paint.Linear linear) {
      double dx = bindings.x(linear.to()) - bindings.x(linear.from());
      double dy = bindings.y(linear.to()) - bindings.y(linear.from());
      a = dx / (dx * dx + dy * dy);
      b = dy / (dx * dx + dy * dy);
      c = -a * bindings.x(linear.from()) - b * bindings.y(linear.from());
      splitter = byBands;
    }
    return Kind.PARTS;
  }

  private Kind load(Paint.Triangles mesh, Bindings bindings, Box area) {
    if (single.serves(mesh, bindings.values, area)) {
      return plane.isInvisible() ? Kind.NOTHING : Kind.PLANE;
    }
    triangles.load(mesh, bindings.values, area);
    splitter = byTriangles;
    return Kind.PARTS;
  }

  private Kind flat(Paint.Colour colour, Bindings bindings) {
    for (int channel = 0; channel < 4; channel++) {
      plane.colours[channel] = bindings.channel(colour, channel);
      plane.perX[channel] = 0;
      plane.perY[channel] = 0;
    }
    plane.xs[0] = 0;
    plane.ys[0] = 0;
    plane.flat = true;
    return plane.colours[3] > 0 ? Kind.PLANE : Kind.NOTHING;
  }

  /** Hands on the parts of a piece. Where the paint has no colour there are none. */
  public void split(ConvexPolygon piece) {
    splitter.accept(piece);
  }

  /**
   * Gives a plane the mix of two stops at its first corner, and the rates at which the share grows.
   */
  static void grade(
      Facet plane, Stops stops, int from, int to, double share, double perX, double perY) {
    plane.flat = true;
    for (int channel = 0; channel < 4; channel++) {
      double change = stops.channel(to, channel) - stops.channel(from, channel);
      plane.colours[channel] = stops.channel(from, channel) + share * change;
      plane.perX[channel] = perX * change;
      plane.perY[channel] = perY * change;
      plane.flat &= change == 0;
    }
  }
}
