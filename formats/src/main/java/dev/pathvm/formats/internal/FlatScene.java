package dev.pathvm.formats.internal;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Curves;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.mesh.ConvexPolygon;
import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance's picture at one moment, as painted regions of a page with no blocks around them, for
 * the formats that have neither parameters nor layers. For one thread.
 */
public final class FlatScene {
  /** The tracer's chords stray by this share of what it takes for a pixel. */
  private static final double STRAY = 1 / 16.0;

  /**
   * One fill or stroke.
   *
   * @param region what it paints, after clipping
   * @param paint without any transform around it
   * @param transform from the paint's space to the page
   * @param line the stroke itself, if the page can have it as it is; otherwise null
   */
  public record Layer(
      PageArea region, Paint paint, Affine transform, double opacity, @Nullable Line line) {}

  /** A solid stroke on the page, which no clip cuts. */
  public record Line(Path2D middle, double width, Pen pen, boolean closed) {}

  private record Scope(Affine transform, double opacity, @Nullable PageArea clip) {}

  public final Model model;
  public final Bindings bindings;
  public final Limits limits;

  private final Tracer tracer = new Tracer();
  private final Overlay overlay = new Overlay(tracer.work);
  private final Viewport viewport = new Viewport();
  private final List<Layer> layers = new ArrayList<>();
  private final Set<String> losses = new LinkedHashSet<>();
  private final double tolerance;

  /** Other readers can be trusted with curves that stay within this. */
  private final Box near;

  private final PageArea page;

  /** The share of the last region that is painted, which is below 1 for very fine dashes. */
  private double density;

  /**
   * Flattens an instance.
   *
   * @param transform from its units to the page, whose corner is the origin
   * @param tolerance how far a line may lie from its curve on the page
   */
  public FlatScene(
      ShapeInstance instance, Affine transform, double width, double height, double tolerance) {
    this.tolerance = tolerance;
    model = Shapes.snapshot(instance);
    bindings = new Bindings(model);
    limits = instance.shape().limits();
    tracer.work.begin(limits, 0);
    near = new Box().set(0, 0, width, height).grow(4 * (width + height));
    Box margin = new Box().set(0, 0, width, height).grow((width + height) / 16);
    page = rectangle(margin, new Affine());
    double scale = STRAY / tolerance;
    viewport.clip.set(
        margin.left * scale, margin.top * scale, margin.right * scale, margin.bottom * scale);
    add(model.scene(), new Scope(transform, 1, null));
  }

  /** Bottom first. */
  public List<Layer> layers() {
    return layers;
  }

  /** Names each kind of thing that the layers leave out. */
  public void tellLosses(String format, Consumer<String> warnings) {
    losses.forEach(loss -> warnings.accept(format + " has no " + loss));
  }

  private void add(Node node, Scope scope) {
    tracer.work.spend(Work.POINT);
    if (node instanceof Node.Group group) {
      group.children().forEach(child -> add(child, scope));
    } else if (node instanceof Node.Draw draw) {
      draw(draw, scope);
    } else if (node instanceof Node.Switched switched) {
      add(bindings.isOn(switched.gate()) ? switched.content() : Node.EMPTY, scope);
    } else if (node instanceof Node.Transformed moved) {
      Affine inner = new Affine().set(scope.transform).prepend(moved.matrix(), bindings);
      add(moved.content(), new Scope(inner, scope.opacity, scope.clip));
    } else if (node instanceof Node.Clip clip) {
      PageArea inside = clipped(region(clip.path(), clip.rule(), null, scope.transform), scope);
      add(clip.content(), new Scope(scope.transform, scope.opacity, inside));
    } else if (node instanceof Node.Opacity opacity) {
      double amount = bindings.share(opacity.amount());
      int before = layers.size();
      add(opacity.content(), new Scope(scope.transform, scope.opacity * amount, scope.clip));
      if (amount < 1 && layers.size() > before + 1) {
        losses.add("group opacity, so each shape fades by itself");
      }
    } else if (node instanceof Node.Block block) {
      if (block instanceof Node.Mask) {
        losses.add("masks, so what is masked is drawn whole");
      } else if (block instanceof Node.Filter) {
        losses.add("blur, shadows or filters, so their content is drawn without them");
      } else if (block instanceof Node.Blend blend && blend.mode() != BlendMode.NORMAL) {
        losses.add("blend modes, so what is blended is drawn normally");
      }
      add(block.content(), scope);
    }
  }

  private void draw(Node.Draw draw, Scope scope) {
    Pen pen = draw instanceof Node.Stroke stroke ? stroke.pen() : null;
    FillRule rule = draw instanceof Node.Fill fill ? fill.rule() : FillRule.NON_ZERO;
    PageArea whole = region(draw.path(), rule, pen, scope.transform);
    double opacity = scope.opacity * density;
    PageArea region = clipped(whole, scope);
    Paint paint = draw.paint();
    Affine transform = new Affine().set(scope.transform);
    while (paint instanceof Paint.Transformed moved) {
      transform.prepend(moved.matrix(), bindings);
      paint = moved.paint();
    }
    if (paint instanceof Paint.Triangles triangles) {
      region = region.within(cover(triangles, transform));
    } else if (paint instanceof Paint.Image image && image.spread() == null) {
      region = region.within(rectangle(picture(image), transform));
    }
    if (opacity > 0 && region.area() > 0) {
      Line line = pen == null || region != whole ? null : line(draw.path(), pen, scope.transform);
      layers.add(new Layer(region, paint, transform, opacity, line));
    }
  }

  private static PageArea clipped(PageArea region, Scope scope) {
    return scope.clip == null ? region : region.within(scope.clip);
  }

  private PageArea region(Path path, FillRule rule, @Nullable Pen pen, Affine transform) {
    double scale = STRAY / tolerance;
    Affine m = transform;
    viewport.transform.set(
        m.xx * scale, m.yx * scale, m.xy * scale, m.yy * scale, m.dx * scale, m.dy * scale);
    Polygons traced =
        viewport.update()
            ? tracer.trace(path, rule, pen, bindings, viewport, null, false)
            : new Polygons(tracer.work);
    density = traced.density;
    Polygons placed = placed(traced, transform);
    if (!near.holds(placed.bounds)) {
      return new PageArea(overlay, tracer.work, cutToPage(placed), null).within(page);
    }
    Path2D curves = pen == null && placed.loops > 0 ? curves(path, rule, transform) : null;
    return new PageArea(overlay, tracer.work, placed, curves);
  }

  private Polygons placed(Polygons polygons, Affine m) {
    Polygons placed = new Polygons(tracer.work);
    placed.evenOdd = polygons.evenOdd;
    for (int loop = 0; loop < polygons.loops; loop++) {
      for (int i = polygons.start(loop); i < polygons.ends[loop]; i++) {
        add(placed, polygons.xy[2 * i], polygons.xy[2 * i + 1], m);
      }
      placed.close();
    }
    return placed;
  }

  private static void add(Polygons polygons, double x, double y, Affine m) {
    polygons.add(m.x(x, y), m.y(x, y));
  }

  /** A path's curves on the page, as a fill's rule or else a stroke takes them; null if too far. */
  private @Nullable Path2D curves(Path path, @Nullable FillRule rule, Affine transform) {
    double own = tolerance / transform.stretch();
    tracer.setTolerance(own);
    Curves curves =
        rule == null ? tracer.curves(path, bindings) : tracer.curves(path, rule, bindings);
    Box bounds = new Box();
    transform.map(curves.bounds(0, new Box()), bounds);
    return near.holds(bounds) ? AwtPath.of(curves, own, transform) : null;
  }

  private @Nullable Line line(Path path, Pen pen, Affine m) {
    double scale = m.stretch();
    boolean even = Math.abs(m.xx * m.yy - m.xy * m.yx) > scale * scale * (1 - 1e-6);
    Path2D middle = even && pen.dashes().isEmpty() ? curves(path, null, m) : null;
    if (middle == null) {
      return null;
    }
    Curves curves = tracer.curves(path, bindings);
    boolean closed = IntStream.range(0, curves.contours()).allMatch(curves::isClosed);
    return new Line(middle, scale * bindings.number(pen.width()), pen, closed);
  }

  /** Where the triangles that are not transparent lie. */
  private PageArea cover(Paint.Triangles paint, Affine transform) {
    Polygons all = new Polygons(tracer.work);
    for (Drawing.Triangle t : paint.triangles()) {
      List<Drawing.Corner> corners = new ArrayList<>(List.of(t.a(), t.b(), t.c()));
      if (corners.stream().anyMatch(corner -> bindings.y(corner.blueAlpha()) > 0)) {
        if (isClockwise(t.a().point(), t.b().point(), t.c().point())) {
          Collections.reverse(corners);
        }
        corners.forEach(c -> add(all, bindings.x(c.point()), bindings.y(c.point()), transform));
        all.close();
      }
    }
    return new PageArea(overlay, tracer.work, cutToPage(all), null);
  }

  private boolean isClockwise(int a, int b, int c) {
    return (bindings.x(b) - bindings.x(a)) * (bindings.y(c) - bindings.y(a))
        > (bindings.y(b) - bindings.y(a)) * (bindings.x(c) - bindings.x(a));
  }

  /**
   * Loops may reach so far that the overlay would round the page away. Cutting any loop by a box
   * keeps its winding inside.
   */
  private Polygons cutToPage(Polygons whole) {
    Polygons cut = new Polygons(tracer.work);
    cut.evenOdd = whole.evenOdd;
    ConvexPolygon scratch = new ConvexPolygon();
    for (int loop = 0; loop < whole.loops; loop++) {
      ConvexPolygon piece = new ConvexPolygon();
      for (int i = whole.start(loop); i < whole.ends[loop]; i++) {
        piece.add(whole.xy[2 * i], whole.xy[2 * i + 1]);
      }
      if (piece.clip(near, scratch)) {
        IntStream.range(0, piece.size).forEach(i -> cut.add(piece.xy[2 * i], piece.xy[2 * i + 1]));
        cut.close();
      }
    }
    return cut;
  }

  /** Where an image's bitmap lies, in the paint's space. */
  public Box picture(Paint.Image image) {
    Box frame = bindings.box(image.frame(), new Box());
    Bitmap bitmap = bindings.bitmap(image);
    double across = frame.width() / bitmap.width;
    double down = frame.height() / bitmap.height;
    if (image.fit() == Paint.Image.Fit.STRETCH) {
      return frame;
    }
    double scale =
        image.fit() == Paint.Image.Fit.COVER ? Math.max(across, down) : Math.min(across, down);
    double x = (scale - across) * bitmap.width / 2;
    double y = (scale - down) * bitmap.height / 2;
    return frame.set(frame.left - x, frame.top - y, frame.right + x, frame.bottom + y);
  }

  private PageArea rectangle(Box box, Affine transform) {
    Polygons corners = new Polygons(tracer.work);
    add(corners, box.left, box.top, transform);
    add(corners, box.right, box.top, transform);
    add(corners, box.right, box.bottom, transform);
    add(corners, box.left, box.bottom, transform);
    corners.close();
    return new PageArea(overlay, tracer.work, corners, null);
  }
}
