package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.effect.GaussianBlur;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.paint.FacetShader;
import dev.pathvm.runtime.paint.GradientShader;
import dev.pathvm.runtime.paint.Gradients;
import dev.pathvm.runtime.paint.ImageShader;
import dev.pathvm.runtime.paint.Images;
import dev.pathvm.runtime.paint.RampTables;
import dev.pathvm.runtime.paint.SingleFacet;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.DisplayList;
import dev.pathvm.runtime.raster.Item;
import dev.pathvm.runtime.raster.Shader;
import dev.pathvm.runtime.raster.Surface;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives fills their colours or shaders. Shaders are reused once the list that held them has been
 * played.
 */
final class Paints {
  /** Draws an op's content apart, or finds it in the cache. */
  interface Tiles {
    Surface draw(Op root, Affine transform, Box window);
  }

  /** Things that are handed out in turn, and all taken back at once. */
  private static final class Stock<T> {
    private final List<T> items = new ArrayList<>();
    private final Supplier<T> maker;
    int used;

    Stock(Supplier<T> maker) {
      this.maker = maker;
    }

    T next() {
      if (used == items.size()) {
        items.add(maker.get());
      }
      return items.get(used++);
    }
  }

  private final Walk walk;
  private final DisplayList list;
  private final LayerCache layers;
  private final GaussianBlur resampler;
  private final Tiles tiles;
  private final RampTables ramps;
  private final Stock<GradientShader> gradients = new Stock<>(GradientShader::new);
  private final Stock<FacetShader> facets = new Stock<>(FacetShader::new);
  private final Stock<ImageShader> images = new Stock<>(ImageShader::new);

  /** A stack, as a pattern's content has paints of its own. */
  private final Stock<Affine> matrices = new Stock<>(Affine::new);

  private final SingleFacet single = new SingleFacet();
  private final Facet facet = new Facet();
  private final Polygons corners;
  private final LayerCache.Key key = new LayerCache.Key();
  private final Surface bitmap = new Surface();
  private final Box box = new Box();
  private final Box part = new Box();

  Paints(Walk walk, DisplayList list, LayerCache layers, GaussianBlur resampler, Tiles tiles) {
    this.walk = walk;
    this.list = list;
    this.layers = layers;
    this.resampler = resampler;
    this.tiles = tiles;
    ramps = new RampTables(walk.work);
    corners = new Polygons(walk.work);
  }

  /** Says that no item holds a shader any more. */
  void release() {
    gradients.used = 0;
    facets.used = 0;
    images.used = 0;
    matrices.used = 0;
    ramps.release();
  }

  /** A shader for a surface, whose plane the given transform leads to from pixels. */
  Shader picture(Surface surface, Affine inverse) {
    return images.next().load(surface, inverse, null, true);
  }

  static int weight(double opacity) {
    return (int) (opacity * 256 + 0.5);
  }

  /**
   * Gives the list's last item a paint, and returns false if that shows nothing.
   *
   * @param window the item's pixels
   */
  boolean load(Item item, Paint given, double opacity, Box window) {
    Bindings b = walk.bindings();
    if (given instanceof Paint.Colour colour) {
      return flat(
          item,
          b.channel(colour, 0),
          b.channel(colour, 1),
          b.channel(colour, 2),
          b.channel(colour, 3) * opacity);
    }
    Affine transform = matrices.next().set(walk.viewport().transform);
    Affine inverse = matrices.next();
    Paint paint = given;
    for (; paint instanceof Paint.Transformed moved; paint = moved.paint()) {
      transform.prepend(moved.matrix(), b);
    }
    item.weight = weight(opacity);
    boolean shows =
        inverse.invert(transform) && shade(item, paint, opacity, window, transform, inverse);
    matrices.used -= 2;
    return shows;
  }

  private boolean shade(
      Item item, Paint paint, double opacity, Box window, Affine transform, Affine inverse) {
    Bindings b = walk.bindings();
    if (paint instanceof Paint.Colour) {
      return load(item, paint, opacity, window);
    } else if (paint instanceof Paint.Gradient gradient) {
      List<Paint.Stop> stops = gradient.ramp().stops();
      if (stops.isEmpty() || Gradients.isDegenerate(gradient, b)) {
        return !stops.isEmpty()
            && load(item, stops.get(stops.size() - 1).colour(), opacity, window);
      }
      item.shader =
          gradients.next().load(gradient, b, transform.stretch(), inverse, item.left, ramps);
    } else if (paint instanceof Paint.Triangles triangles) {
      return triangles(item, triangles, opacity, window, transform, inverse);
    } else if (paint instanceof Paint.Image image) {
      item.shader = image(image, transform, inverse);
    } else {
      item.shader = pattern((Paint.Pattern) paint, window, transform, inverse);
    }
    return item.shader != null;
  }

  private static boolean flat(Item item, double red, double green, double blue, double alpha) {
    item.colour = Argb.premultiply(Argb.pack(red, green, blue, alpha));
    return item.colour != 0;
  }

  private boolean triangles(
      Item item,
      Paint.Triangles paint,
      double opacity,
      Box window,
      Affine transform,
      Affine inverse) {
    float[] values = walk.bindings().values;
    inverse.map(window, box);
    if (single.serves(paint, values, box)) {
      double[] c = single.facet.colours;
      if (single.facet.flat) {
        return flat(item, c[0], c[1], c[2], c[3] * opacity);
      }
      item.shader = facets.next().load(single.facet, inverse, item.left, false);
      return true;
    }
    item.kind = Item.Kind.MESH;
    walk.work.spend(8L * Work.POINT * paint.triangles().size());
    for (int i = 0; i < paint.triangles().size(); i++) {
      if (facet.load(paint.triangles().get(i), values)) {
        corners.clear();
        for (int corner = 0; corner < 3; corner++) {
          corners.add(facet.xs[corner], facet.ys[corner]);
        }
        corners.close();
        transform.map(corners.bounds, box);
        if (part.set(box).intersect(window).snap().hasArea()) {
          Item triangle = list.add();
          triangle.setBounds(part);
          triangle.shader = facets.next().load(facet, inverse, triangle.left, true);
          list.edges.list(triangle, corners, transform, box, window, part);
        }
      }
    }
    item.end = list.size();
    return item.end > item.content;
  }

  /**
   * A bitmap that is shown at under half its size is first averaged down, by a power of two along
   * each axis.
   */
  private @Nullable Shader image(Paint.Image image, Affine transform, Affine inverse) {
    Bitmap source = walk.bindings().bitmap(image);
    if (!Images.place(image, source, walk.bindings(), box)) {
      return null;
    }
    Surface pixels =
        bitmap.attach(source.pixels, 0, source.width, 0, 0, source.width, source.height);
    int width = reduced(source.width, box.width() * Angles.length(transform.xx, transform.yx));
    int height = reduced(source.height, box.height() * Angles.length(transform.xy, transform.yy));
    if (image.smooth() && (width < source.width || height < source.height)) {
      key.of(source, 0, 0).transform.reset();
      key.window.set(0, 0, width, height);
      Surface found = layers.find(key);
      pixels =
          found != null
              ? found
              : layers.keep(
                  key,
                  resampler.reduce(
                      pixels,
                      (double) source.width / width,
                      (double) source.height / height,
                      key.window));
    }
    Shader shader = stretched(pixels, box, transform, inverse, image.spread(), image.smooth());
    bitmap.detach();
    return shader;
  }

  private static int reduced(int size, double shown) {
    int result = size;
    while (result > 1 && result / 2.0 >= shown * 0.9) {
      result = (result + 1) / 2;
    }
    return result;
  }

  /** Lays a surface over a rectangle of a paint's plane. */
  private @Nullable Shader stretched(
      Surface pixels,
      Box frame,
      Affine transform,
      Affine inverse,
      Paint.@Nullable Spread spread,
      boolean smooth) {
    transform.prepend(
        frame.width() / pixels.width(),
        0,
        0,
        frame.height() / pixels.height(),
        frame.left,
        frame.top);
    return inverse.invert(transform) ? images.next().load(pixels, inverse, spread, smooth) : null;
  }

  private @Nullable Shader pattern(
      Paint.Pattern pattern, Box window, Affine transform, Affine inverse) {
    Op content = walk.state().plan.tile(pattern);
    Box tile = walk.bindings().box(pattern.tile(), walk.borrowBox());
    Shader shader = null;
    if (!tile.isEmpty()) {
      inverse.map(window, box);
      double across = Math.floor((box.left - tile.left) / tile.width()) * tile.width();
      double down = Math.floor((box.top - tile.top) / tile.height()) * tile.height();
      if (part.set(tile).spread(across, down, 0, 0).holds(box)) {
        // All that shows lies in one tile, however large, so that part of it is drawn in place.
        transform.prepend(1, 0, 0, 1, across, down);
        shader = picture(tiles.draw(content, transform, window), inverse.reset());
      } else {
        double width =
            Math.max(1, Math.ceil(tile.width() * Angles.length(transform.xx, transform.yx) - 0.01));
        double height =
            Math.max(
                1, Math.ceil(tile.height() * Angles.length(transform.xy, transform.yy) - 0.01));
        inverse.set(width / tile.width(), 0, 0, height / tile.height(), 0, 0);
        inverse.prepend(1, 0, 0, 1, -tile.left, -tile.top);
        shader =
            stretched(
                tiles.draw(content, inverse, part.set(0, 0, width, height)),
                tile,
                transform,
                inverse,
                Paint.Spread.REPEAT,
                true);
      }
    }
    walk.returnBox();
    return shader;
  }
}
