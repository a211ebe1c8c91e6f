package dev.pathvm.formats.vector;

import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.mesh.ConvexPolygon;
import dev.pathvm.runtime.mesh.Shading;
import dev.pathvm.runtime.mesh.Stops;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a scene for a writer of vectors. It settles what the two formats must not be left to
 * guess: gates, values that are not finite, gradients without length, holes and inverted masks.
 * Each method that takes content runs it once, at the place in the file where that belongs.
 */
public abstract class VectorWriter {
  /** Opaque black and white, as straight red, green, blue and alpha. */
  private static final Colour BLACK = new Colour(0, 0, 0, 1);

  private static final Colour WHITE = new Colour(1, 1, 1, 1);

  /** Pixels of an image for each of the sheet's: 288 to the inch. */
  private static final double RESOLUTION = 3;

  /** Larger images are made coarser, so that one takes no more than 32 MB. */
  private static final double MOST_PIXELS = 8e6;

  protected final Sheet sheet;
  protected final Bindings bindings;
  protected final Typesetter typesetter;

  private final Renderer renderer;
  private final Figures figures;
  private final Extents extents;

  /** Maps the present units to pixels, and bounds what shows of them. */
  private Viewport view = new Viewport();

  protected VectorWriter(Sheet sheet, Renderer renderer) {
    this.renderer = renderer;
    this.sheet = sheet;
    bindings = sheet.bindings;
    typesetter = new Typesetter(sheet.tracer.work);
    figures = new Figures(sheet);
    extents = new Extents(sheet);
    view.transform.set(1 / sheet.grain(), 0, 0, 1 / sheet.grain(), 0, 0);
    view.transform.map(sheet.view, view.clip);
    view.update();
  }

  /** Paints a figure in one colour. Its node is given, where it has one. */
  protected abstract void paint(Figure figure, Colour colour, Node.@Nullable Draw draw);

  /** Paints with a linear or radial gradient or a pattern, if the format has a way of its own. */
  protected abstract boolean paint(Figure figure, Paint paint, Affine transform, Node.Draw draw);

  /** Covers an area with a gradient, triangles or a pattern. */
  protected abstract void cover(Box area, Paint paint);

  protected abstract void image(Picture picture);

  /** Stands for a node whose texts, if it has any, are not written as such. */
  protected abstract void label(Node node, Runnable content);

  protected abstract void transform(Affine matrix, Runnable content);

  protected abstract void part(String name, Runnable content);

  protected abstract void clip(Figure figure, Runnable content);

  protected abstract void mask(
      Box area, Node.Mask.Channel channel, Runnable mask, Runnable content);

  /** Draws content as one picture, and then fades and blends that. */
  protected abstract void layer(Box area, double opacity, BlendMode mode, Node content);

  protected abstract void filter(Box area, Node.Filter filter);

  /** Writes content that starts transparent. */
  protected abstract void isolated(Node content);

  /** Writes the whole sheet, over a background of {@code 0xAARRGGBB}. */
  protected final void page(int background) {
    if (background >>> 24 != 0) {
      paint(Figure.of(sheet.view), Colour.of(background), null);
    }
    if (sheet.extent.isSame(sheet.view)) {
      isolated(sheet.scene);
    } else {
      clip(Figure.of(sheet.extent), () -> isolated(sheet.scene));
    }
  }

  protected final void walk(Node node) {
    sheet.tracer.work.spend(4 * Work.POINT);
    if (node instanceof Node.Group group) {
      group.children().forEach(this::walk);
    } else if (node instanceof Node.Draw draw) {
      draw(draw);
    } else if (node instanceof Node.Switched switched) {
      if (bindings.isOn(switched.gate())) {
        walk(switched.content());
      }
    } else if (node instanceof Node.Transformed moved) {
      move(new Affine().prepend(moved.matrix(), bindings), () -> walk(moved.content()));
    } else if (node instanceof Node.Part part) {
      part(part.name(), () -> walk(part.content()));
    } else if (node instanceof Node.Clip clip) {
      Figure figure = figures.of(clip.path(), clip.rule(), null, view);
      if (!figure.contours().isEmpty()) {
        clip(figure, () -> isolated(clip.content()));
      }
    } else if (node instanceof Node.Block block && area(node).hasArea()) {
      composite(block, area(node));
    }
  }

  private void composite(Node.Block block, Box area) {
    if (block instanceof Node.Opacity faded && bindings.share(faded.amount()) > 0) {
      layer(area, bindings.share(faded.amount()), BlendMode.NORMAL, faded.content());
    } else if (block instanceof Node.Blend blend) {
      layer(area, 1, blend.mode(), blend.content());
    } else if (block instanceof Node.Filter filter && !filter.steps().isEmpty()) {
      filter(area, filter);
    } else if (block instanceof Node.Mask masked) {
      Runnable mask = () -> isolated(masked.mask());
      Runnable inverse =
          () -> {
            paint(Figure.of(area), WHITE, null);
            mask(area, masked.channel(), mask, () -> paint(Figure.of(area), BLACK, null));
          };
      mask(
          area,
          masked.inverted() ? Node.Mask.Channel.LUMINANCE : masked.channel(),
          masked.inverted() ? inverse : mask,
          () -> isolated(masked.content()));
    }
  }

  /** Runs content under a transform, unless that flattens the plane. */
  protected final void move(Affine m, Runnable content) {
    if (m.isSame(new Affine())) {
      content.run();
      return;
    }
    Viewport inner = new Viewport();
    inner.transform.set(view.transform).prepend(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
    inner.clip.set(view.clip);
    within(inner, () -> transform(m, content));
  }

  /** Runs content of which a box matters, rather than what shows, as in a tile or under a blur. */
  protected final void showing(Box box, Affine m, Runnable content) {
    Viewport inner = new Viewport();
    inner.transform.set(view.transform).prepend(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
    inner.transform.map(box, inner.clip);
    within(inner, content);
  }

  private void within(Viewport inner, Runnable content) {
    if (inner.update()) {
      Viewport outer = view;
      view = inner;
      content.run();
      view = outer;
    }
  }

  /** The size of a pixel in the present units. */
  protected final double pixel() {
    return view.pixel;
  }

  /** Holds what shows of a node, with room for its soft edge. */
  protected final Box area(Node node) {
    return shown(extents.of(node));
  }

  private Box shown(Box bounds) {
    Box box = new Box().set(bounds).intersect(view.visible);
    return box.isEmpty() ? box.clear() : box.grow(2 * view.pixel);
  }

  /** Holds all that a filter needs to work out an area. */
  protected final Box needs(Box area, Node.Filter filter) {
    Box needed = new Box().set(area).grow(extents.reach(filter));
    return needed.intersect(extents.of(filter).grow(2 * view.pixel + extents.reach(filter)));
  }

  /** Whether a node has blends of some modes that mix with what lies beneath it. */
  protected final boolean blends(Node node, Predicate<BlendMode> modes) {
    sheet.tracer.work.spend(1);
    if (node instanceof Node.Group group) {
      return group.children().stream().anyMatch(child -> blends(child, modes));
    }
    if (node instanceof Node.Switched switched) {
      return bindings.isOn(switched.gate()) && blends(switched.content(), modes);
    }
    if (node instanceof Node.Transformed || node instanceof Node.Part) {
      return blends(((Node.Block) node).content(), modes);
    }
    return node instanceof Node.Blend blend
        && blend.mode() != BlendMode.NORMAL
        && modes.test(blend.mode());
  }

  private void draw(Node.Draw draw) {
    Figure figure =
        draw instanceof Node.Stroke stroke
            ? figures.of(draw.path(), FillRule.NON_ZERO, stroke.pen(), view)
            : figures.of(draw.path(), ((Node.Fill) draw).rule(), null, view);
    Affine matrix = new Affine();
    Affine inverse = new Affine();
    Paint paint = Shading.unwrap(draw.paint(), bindings, matrix);
    if (figure.contours().isEmpty() || !inverse.invert(matrix)) {
      return;
    }
    Box area = new Box();
    inverse.map(figure.bounds(), area);
    Shading shading = new Shading(sheet.tracer.work, (part, colours) -> {});
    Shading.Kind kind = shading.load(paint, bindings, area, Double.POSITIVE_INFINITY);
    if (kind == Shading.Kind.PLANE && shading.plane.flat) {
      paint(figure, Colour.at(shading.plane, shading.plane.xs[0], shading.plane.ys[0]), draw);
    } else if (kind != Shading.Kind.NOTHING && !paint(figure, paint, matrix, draw)) {
      Figure outline =
          figure.line() != null && draw instanceof Node.Stroke stroke
              ? figures.outline(stroke, view)
              : figure;
      inverse.map(shown(outline.bounds()), area);
      if (area.hasArea()) {
        label(draw, () -> paintThrough(outline, draw, paint, matrix, area));
      }
    }
  }

  private void paintThrough(Figure outline, Node.Draw draw, Paint paint, Affine matrix, Box area) {
    if (!(paint instanceof Paint.Image image)) {
      clip(outline, () -> move(matrix, () -> cover(area, paint)));
      return;
    }
    Picture picture = Picture.of(image, bindings);
    if (picture == null) {
      return;
    }
    if (image.spread() == null
        || picture.bounds().grow(2.5 * view.pixel / matrix.stretch()).holds(area)) {
      clip(outline, () -> move(matrix, () -> image(picture)));
    } else {
      rasterise(draw, area(draw), 0);
    }
  }

  /** Writes a node as the pixels that it has in an area. The more it is blurred, the fewer. */
  protected final void rasterise(Node node, Box area, double blur) {
    if (!area.hasArea()) {
      return;
    }
    double scale =
        Math.min(
            RESOLUTION * view.transform.stretch(),
            Math.sqrt(MOST_PIXELS / (area.width() * area.height())));
    scale = blur > 0 ? Math.min(scale, Math.max(view.transform.stretch(), 4 / blur)) : scale;
    Box pixels =
        new Box()
            .set(area.left * scale, area.top * scale, area.right * scale, area.bottom * scale)
            .snap();
    sheet.limits.check(
        Limit.CANVAS_PIXELS, (long) (pixels.width() * pixels.height()), "an image of an effect");
    Raster raster = new Raster((int) pixels.width(), (int) pixels.height());
    sheet.tracer.work.spend(raster.pixels().length / 4);
    Shapes.draw(
        sheet.instance,
        node,
        renderer,
        raster,
        new Placement().translate(-pixels.left, -pixels.top).scale(scale, scale));
    Affine transform = new Affine();
    transform.set(1 / scale, 0, 0, 1 / scale, pixels.left / scale, pixels.top / scale);
    image(
        new Picture(new Bitmap(raster.width(), raster.height(), raster.pixels()), transform, true));
  }

  /** Hands on the parts of an area over which a paint's colour is linear. */
  protected final void shade(Box area, Paint paint, Shading.Sink sink) {
    Shading shading = new Shading(sheet.tracer.work, sink);
    shading.load(paint, bindings, area, view.pixel);
    shading.split(new ConvexPolygon().set(area));
  }

  protected final Stops stops(Paint.Gradient gradient) {
    return new Stops().load(gradient, bindings);
  }

  /** Visits each text that shows in a path, with the transform that leads to it. */
  protected final void texts(Path path, Affine matrix, BiConsumer<Text, Affine> visitor) {
    if (path instanceof Text text) {
      visitor.accept(text, matrix);
    } else if (path instanceof Path.Transformed moved) {
      texts(moved.path(), new Affine().set(matrix).prepend(moved.matrix(), bindings), visitor);
    } else if (path instanceof Path.Grown grown) {
      texts(grown.path(), matrix, visitor);
    } else if (path instanceof Path.Switched switched && bindings.isOn(switched.gate())) {
      texts(switched.path(), matrix, visitor);
    } else {
      Figures.parts(path).forEach(part -> texts(part, matrix, visitor));
    }
  }
}
